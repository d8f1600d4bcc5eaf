// A browser sends the quotation mark in a file's name as %22, and a line break as %0D or %0A. It leaves "%" as it is.

/** Keeps a name that really holds one of those from being misread. Only a script can do this. */
export function escapeUploadName(name: string): string {
  return name.replace(/%(?=(25)*(22|0D|0A))/g, "%25");
}

export function unescapeUploadName(sent: string): string {
  return sent.replace(/%(22|0D|0A|25(?=(25)*(22|0D|0A)))/g, decodeURIComponent);
}
