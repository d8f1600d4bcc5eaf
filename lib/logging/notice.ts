/** Starts a line that warns of something, where Staple carries on. */
export const NOTICE = "Notice: ";
