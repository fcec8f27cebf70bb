/** The text of the bundle of lib/bundles/playwright.ts. The build writes this module. */
export const SCRIPT: string;
