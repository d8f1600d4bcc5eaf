const OTHER_FORMS = /[\u0660-\u0669\u06F0-\u06F9\uFF01-\uFF5E]/g;

/** Rewrites what Arabic, Persian and Japanese keyboards type for digits and their punctuation. */
export function withAsciiDigits(text: string): string {
  if (!/\P{ASCII}/u.test(text)) return text;
  return (
    text
      .replace(OTHER_FORMS, (sign) =>
        sign < "\uFF01" ? String(sign.charCodeAt(0) % 16) : sign.normalize("NFKC"),
      )
      .replaceAll("\u060C", ",")
      // Unlike a comma and a point, Arabic's two marks mean one thing each. The spellings that they get here do too.
      .replaceAll("\u066C", " ")
      .replace(/\u066B(\d{3})$/, (_, decimals: string) => `.${decimals}0`)
      .replaceAll("\u066B", ".")
  );
}
