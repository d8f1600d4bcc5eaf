const TOKEN = /"(?:[^"\\]|\\.)*"|\{\s*\}|\[\s*\]|[{}[\],:]|[^\s{}[\],:"]+/g;

/** Indents JSON, or returns null if it is none. Parsing and writing it would round long numbers, and drop repeated keys. */
export function tidyJson(text: string): string | null {
  try {
    JSON.parse(text);
  } catch {
    return null;
  }
  let depth = 0;
  const newLine = (change: number): string => `\n${"  ".repeat((depth += change))}`;
  const pieces = [...text.matchAll(TOKEN)].map(([token]) => {
    if (token === "{" || token === "[") return token + newLine(1);
    if (token === "}" || token === "]") return newLine(-1) + token;
    if (token === ",") return token + newLine(0);
    return token === ":" ? ": " : token.replace(/^([{[])\s+/, "$1");
  });
  return pieces.join("");
}
