// Request headers that the server sets for pages.
export const ADDRESS_HEADER = "x-staple-address";
export const METHOD_HEADER = "x-staple-method";
export const FLASH_HEADER = "x-staple-flash";
export const EDITED_HEADER = "x-staple-edited";
export const CLIENT_HEADER = "x-staple-client";
