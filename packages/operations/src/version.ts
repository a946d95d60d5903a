/**
 * The program's name and version, as the command line and the server give them.
 * @internal
 */
export const versionText = (version: string): string => `Utool for TypeScript ${version}`;
