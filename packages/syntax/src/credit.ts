/** The words of the comment that opens a written file, in formats that have one. */
export const credit = "written by Utool for TypeScript";
