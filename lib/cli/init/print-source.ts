// Prints plain data as TypeScript, laid out as Prettier would.
export type Source = string | boolean | undefined | Code | Source[] | { [name: string]: Source };

/** An expression that is not data. It gets the indent of its line, and how much of that line is used. */
export type Code = (indent: string, used: number) => string;

const WIDTH = 110;

export function print(value: Source, indent = "", used = 0): string {
  if (typeof value === "function") return value(indent, used);
  if (typeof value !== "object") return JSON.stringify(value);
  const [open, close] = Array.isArray(value) ? ["[", "]"] : ["{ ", " }"];
  const items: [string, Source][] = Array.isArray(value)
    ? value.map((item) => ["", item])
    : Object.entries(value).flatMap(([name, item]) => (item === undefined ? [] : [[`${name}: `, item]]));
  const line = open + items.map(([label, item]) => label + print(item, "", -Infinity)).join(", ") + close;
  if (used + line.length < WIDTH && !line.includes("\n")) return line;
  return onLines(open.trim(), items, close.trim(), indent);
}

/** An object with a line for each entry, however short. */
export function tall(entries: Record<string, Source>): Code {
  const items = Object.entries(entries).filter(([, item]) => item !== undefined);
  return (indent) =>
    onLines(
      "{",
      items.map(([name, item]) => [`${name}: `, item]),
      "}",
      indent,
    );
}

export function call(callee: string, ...args: Source[]): Code {
  return (indent, used) => {
    const printed = args
      .filter((argument) => argument !== undefined)
      .reduce<string>((line, argument, index) => {
        const start = index === 0 ? line : `${line}, `;
        const taken = start.includes("\n") ? start.length - start.lastIndexOf("\n") : used + start.length + 1;
        return start + print(argument, indent, taken);
      }, `${callee}(`);
    return `${printed})`;
  };
}

function onLines(open: string, items: [string, Source][], close: string, indent: string): string {
  const inner = `${indent}  `;
  const lines = items.map(
    ([label, item]) => `${inner}${label}${print(item, inner, inner.length + label.length)},\n`,
  );
  return `${open}\n${lines.join("")}${indent}${close}`;
}
