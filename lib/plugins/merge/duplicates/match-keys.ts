// The SQL that gives two spellings of one name, email address or phone number the same text.
// It holds only ASCII, since a database may have any encoding.
import type { Likeness } from "./comparison";

interface MatchKey {
  /** Each step is an expression of `text`, which is the result of the step before. */
  steps: string[];
  /** A condition on the result, `text`: that it is a real value, and no placeholder. */
  isReal: string;
}

/** "+", "#" and "&" are not among them, since "C++" is not "C#". */
const SEPARATORS = String.raw`.,;:-_/\()[]{}<>"!?*|`;

const NO_NAMES =
  "na,none,null,nil,unknown,unnamed,no name,noname,anonymous,anon,guest,test,tbd,not given,not provided," +
  "unbekannt,anonym,inconnu,anonyme,desconocido,anonimo,neznamy";

const NO_MAILBOXES = "no,na,n/a,none,null,nobody,unknown,anonymous,test,noemail,nomail,noreply,donotreply";

function listed(texts: string[]): string {
  return texts.map((text) => `'${text}'`).join(", ");
}

/** Where the scripts of China, Japan and Korea begin. Their names have a fixed order, with or without a space. */
const FIRST_EAST_ASIAN = 0x2e80;

const name: MatchKey = {
  steps: [
    // The last sign is an apostrophe, which is dropped.
    `translate(staple.fold(text), chr(9) || chr(10) || chr(13) || $signs$${SEPARATORS}'$signs$, repeat(' ', ${SEPARATORS.length + 3}))`,
    `array_remove(string_to_array(text, ' '), '')`,
    // Initials and numbers keep their order too: "Ward 1, precinct 2" is not "Ward 2, precinct 1".
    `CASE WHEN cardinality(text) < 2 OR ascii(text[1]) >= ${FIRST_EAST_ASIAN} THEN array_to_string(text, '')
       WHEN length(text[1]) = 1 AND length(array_to_string(text, '')) = cardinality(text) THEN array_to_string(text, '')
       WHEN cardinality(text) = 2 THEN least(text[1], text[2]) || ' ' || greatest(text[1], text[2])
       WHEN array_to_string(text, '') ~ '[0-9]' THEN array_to_string(text, ' ')
       ELSE array_to_string(ARRAY(SELECT word FROM unnest(text) word ORDER BY word), ' ') END`,
  ],
  isReal: `ltrim(text, 'x ') <> '' AND text NOT IN (${listed(NO_NAMES.split(",").map((each) => each.split(" ").sort().join(" ")))})`,
};

const email: MatchKey = {
  steps: [
    "btrim(staple.fold(text))",
    // "ada+shop@example.com" reaches the same mailbox as "ada@example.com".
    `CASE WHEN strpos(text, '+') > 1 THEN regexp_replace(text, '[+][^@]*@', '@') ELSE text END`,
  ],
  isReal: `text LIKE '_%@_%' AND translate(split_part(text, '@', 1), '-_.', '') NOT IN (${listed(NO_MAILBOXES.split(","))})`,
};

/** The zeros of the Arabic, Persian, Devanagari and full-width digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0xff10];
const OTHER_DIGITS = ZEROS.flatMap((zero) =>
  Array.from({ length: 10 }, (_, digit) => String.fromCodePoint(zero + digit)),
).join("");

/** The codes of one, two and three digits. None starts with another. */
const COUNTRY_CODE =
  "^0*([17]|2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|(2[1-689]|3[578]|42|5[09]|6[7-9]|8[0357-9]|9[679])[0-9])";

const phone: MatchKey = {
  steps: [
    `CASE WHEN octet_length(text) = length(text) THEN text
       ELSE translate(text, convert_from(decode('${Buffer.from(OTHER_DIGITS).toString("hex")}', 'hex'), 'UTF8'), repeat('0123456789', ${ZEROS.length})) END`,
    // Most numbers hold no other signs than these, and need no regular expression.
    `translate(text, ' -.()/', '')`,
    `CASE WHEN ltrim(text, '+0123456789') = '' THEN text ELSE regexp_replace(text, '[^+0-9]', '', 'g') END`,
    `CASE WHEN text LIKE '+1%' THEN substr(text, 3)
       WHEN text LIKE '+%' OR text LIKE '00%' THEN regexp_replace(staple.digits(text), '${COUNTRY_CODE}', '')
       WHEN text LIKE '1__________' THEN substr(text, 2) ELSE text END`,
    "ltrim(text, '0')",
  ],
  isReal: `length(text) >= 7 AND ltrim(right(text, 7), right(text, 1)) <> ''
    AND strpos('1234567890123 9876543210', text) = 0`,
};

export const MATCH_KEYS: Record<Likeness, MatchKey> = { name, email, phone };
