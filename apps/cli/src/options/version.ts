/** The build puts the package's version in its place. */
declare const BUILT_VERSION: string;

export const VERSION = BUILT_VERSION;
