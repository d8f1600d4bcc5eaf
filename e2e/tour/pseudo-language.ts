// English, with a zero-width space after each word. Playwright ignores that, so the tour finds its way as in English.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright/test";
import library from "../../lib/engine/i18n/messages/en.json" with { type: "json" };
import helpDesk from "../../lib/resources/messages/en.json" with { type: "json" };
import { throwAwayFolder } from "../support/data-folders";
import type { Environment } from "../support/server-process";
import type { Tour } from "./walk";

/** Its dates and lists are French, so that any which ignore the language stand out. */
export const PSEUDO_LANGUAGE = "fr-XA";
const MARK = "\u200b";

/** An argument's name and type, a plural form's name, or a tag. */
const ICU_SYNTAX = /\{\w+(?:, \w+)?[,}]|\b(?:one|other) (?=\{)|<\/?\w+>/;

function markWords(message: string): string {
  const syntaxOrWord = new RegExp(`${ICU_SYNTAX.source}|(\\p{L}+)`, "gu");
  return message.replace(syntaxOrWord, (found, word) => (word ? word + MARK : found));
}

/** Gives the server one more catalogue, where `createAdmin` would put it. */
export function pseudoLanguageSettings(): Environment {
  const entries = Object.entries({ ...library, ...helpDesk }).map(([key, text]) => [key, markWords(text)]);
  const catalogues = { [PSEUDO_LANGUAGE]: Object.fromEntries(entries) };
  const file = path.join(throwAwayFolder(), "pseudo-language.mjs");
  writeFileSync(file, `globalThis.stapleMessages = ${JSON.stringify(catalogues)};`);
  return { NODE_OPTIONS: `--import ${pathToFileURL(file)}` };
}

/** The text in the application's tables, the names that users gave to things, and what was sent to others. */
export async function storedTexts(db: Tour["db"]): Promise<string[]> {
  const columns = await db.$queryRaw<{ query: string }[]>`
    SELECT format('SELECT %I AS text FROM %I.%I', column_name, table_schema, table_name) AS query
    FROM information_schema.columns
    WHERE udt_name IN ('text', 'varchar', 'citext')
      AND (table_schema = 'public'
        OR (table_name LIKE 'Staple%' AND column_name IN ('name', 'email', 'url', 'secret', 'subject', 'text')))`;
  const rows = await db.$queryRawUnsafe<{ text: string | null }[]>(
    columns.map(({ query }) => query).join(" UNION "),
  );
  // A quote is shown apart from the rest, and a saved reply with its placeholders filled.
  return rows.flatMap(({ text }) => (text ? [text, ...text.split(/\n\n|\{[\w.]+\}/)] : []));
}

/** By a word of the state's name: what the tour gives it that is not stored as a record. */
const GIVEN = {
  conflict: "Chloe Fontaine",
  wizard: "Sample Person",
  sign: "admin@example.com",
  preview: "It is, back",
  proposal: "Inês Duarte",
  import: `Customer name, Title, Status, Deadline, Room, No., Subject, Tags, Priority, Door sticks, Lamp flickers,
    Ada Sample, Done, open, lighting`,
  // The last is a developer's error, and those stay in English.
  job: 'Send a reminder, Tell the warehouse, Sync contacts, This instance has no job called "example"',
};

/** What is the same in every language, or comes from `Intl`. */
const NEUTRAL = [
  /\b(Staple|CSV|PNG|SVG|JSON|UTC)\b/g,
  /^(\p{Lu}{1,2}|S[av])$/gu, // initials
  /^(\{ "type": .*|\w+\.created \d+)$/g, // what a webhook is sent
  /\/api\/v1/g,
  /^http:.*\/api\/mcp$|^Authorization: Bearer staple_…$/g,
  /^([A-Z2-7]{4} ?){8}$|^(\w{4}-){3}\w{4}$/g, // the key for an app, and a recovery code
  /^[\w ]*Chrome[\w ]*, Linux$/g,
  /^(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)\/.*/g,
  /^(English|Slovenčina|Deutsch|Français.*|Español|日本語|العربية)$/g,
  /(\p{Ll}+ )?\d+ (janv|févr|mars|avr|mai|juin|juil|août|sept|oct|nov|déc)\p{Ll}*( \d+ à)?/gu,
  /^(janv|févr|mars|avr|mai|juin|juil|août|sept|oct|nov|déc)\p{Ll}*\.? \d{4}/gu, // a month
  / (et|ou) /g,
  /^(il y a )?[\d,]+ (min|h|j|m\.|a|minutes?|heures?|jours?)$|^maintenant$/g,
  /\b[\d,]+ (s|min|h|j)$/g, // a duration
  /^(Ctrl|Alt|Shift|Enter|Esc)$|\b(SMTP_URL|MAIL_FROM|IMAP_URL)\b/g,
];

/** All that the page can show or say, apart from the values of its inputs. */
function textsOnPage(): string[] {
  const texts = [document.title];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node instanceof Element) {
      for (const name of [
        "aria-label",
        "aria-description",
        "aria-valuetext",
        "title",
        "placeholder",
        "alt",
        "label",
      ])
        texts.push(node.getAttribute(name) ?? "");
      for (const part of ["::before", "::after"])
        texts.push(...(getComputedStyle(node, part).content.match(/"[^"]*"/g) ?? []));
    } else if (!node.parentElement?.closest("script, style, noscript, textarea")) {
      texts.push(node.textContent ?? "");
    }
  }
  return [...new Set(texts)];
}

/** The texts that have a word which is neither from a catalogue nor a part of the data. */
export async function untranslatedTexts(page: Page, state: string, stored: Set<string>): Promise<string[]> {
  const plain = (text: string) => text.replace(/\s+/g, " ").trim();
  const given = Object.entries(GIVEN).flatMap(([word, texts]) =>
    state.includes(word) ? texts.split(",") : [],
  );
  const data = [...stored, ...given]
    .map(plain)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  const hasWord = (text: string) => /\p{L}/u.test(text);
  return (await page.evaluate(textsOnPage)).filter((text) => {
    if (data.includes(plain(text))) return false;
    let rest = plain(text).replace(new RegExp(`\\p{L}+${MARK}`, "gu"), "·");
    if (!hasWord(rest)) return false;
    // A long value is cut short.
    rest = rest.replace(/[^·“]{20,}…/g, (start) =>
      data.some((each) => each.startsWith(start.slice(0, -1).trim())) ? "·" : start,
    );
    for (const each of [...NEUTRAL, ...data]) rest = rest.replaceAll(each, "·");
    return hasWord(rest);
  });
}
