/** The bundler fills this in. */
declare const VERSION: string;

export const version = VERSION;

/** The folder of the bundles. */
export const home = __dirname;
