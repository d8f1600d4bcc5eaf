import { type Catalogue, compileMessage } from "../../lib/engine/i18n/catalogues";

// The kinds of node in a compiled message.
const [SELECT, PLURAL, NUMBER] = [1, 2, 4];

interface Parts {
  /** Arguments, and tags as "<b>". */
  names: Set<string>;
  numbers: Set<string>;
  plurals: { name: string; forms: string[] }[];
}

function partsOf(source: string): Parts {
  const parts: Parts = { names: new Set(), numbers: new Set(), plurals: [] };
  function visit(node: any): void {
    if (!Array.isArray(node)) return;
    const [name, type, options] = node;
    if (type === SELECT || type === PLURAL) Object.values(options).forEach(visitBranch);
    if (type === PLURAL) parts.plurals.push({ name, forms: Object.keys(options) });
    if (type === PLURAL || type === NUMBER) parts.numbers.add(name);
    const isTag = node.length > 1 && typeof type !== "number";
    if (isTag) node.slice(1).forEach(visit);
    // A language may have no use for one of the two.
    parts.names.add(isTag ? `<${name}>` : name === "nouns" ? "noun" : name);
  }
  function visitBranch(branch: any): void {
    if (Array.isArray(branch)) branch.forEach(visit);
  }
  visitBranch(compileMessage(source));
  return parts;
}

function messageFaults(language: string, english: string, translation: string): string[] {
  const [wanted, found] = [partsOf(english), partsOf(translation)];
  const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
  const without = (all: Iterable<string>, others: Iterable<string>) =>
    [...all].filter((each) => ![...others].includes(each));
  return [
    ...without(wanted.names, found.names).map((name) => `lacks the argument ${name}`),
    ...without(found.names, wanted.names).map((name) => `has the unknown argument ${name}`),
    ...without(found.numbers, wanted.numbers).map((name) => `takes ${name} for a number`),
    ...[...wanted.numbers]
      .filter((name) => found.names.has(name) && !found.numbers.has(name))
      .map((name) => `does not format ${name} as a number`),
    ...found.plurals.flatMap((plural) => [
      ...without(forms, plural.forms).map((form) => `lacks the plural form ${form}`),
      ...without(plural.forms, forms).flatMap((form) =>
        form.startsWith("=") ? [] : `has the unused plural form ${form}`,
      ),
    ]),
  ];
}

/** What keeps a catalogue from being a complete translation of the English one. */
export function catalogueFaults(language: string, english: Catalogue, catalogue: Catalogue): string[] {
  return Object.keys({ ...english, ...catalogue }).flatMap((key) => {
    const [source, translation] = [english[key], catalogue[key]];
    const faults = (): string[] => {
      if (source === undefined) return ["is not in the English catalogue"];
      if (!translation) return ["is not translated"];
      try {
        return messageFaults(language, source, translation);
      } catch (error) {
        return [`is not an ICU message (${(error as Error).message})`];
      }
    };
    return faults().map((fault) => `"${key}" ${fault}`);
  });
}
