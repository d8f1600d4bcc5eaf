import fc from "fast-check";
import { parseFragment, serialize } from "parse5";
import { afterEach, describe, expect, test, vi } from "vitest";
import { testUser } from "../../../test/support/engine";
import { markdown } from "./components/markdown";
import { outlineOf } from "./html/outline";
import { plainText } from "./html/plain-text";
import { richText } from "./kind";
import { cleanText, readText, renderRichText } from "./render";

afterEach(() => void vi.unstubAllEnvs());

const TAGS =
  "p div b i u s a code pre sup ul ol li table tr td th thead caption h1 h3 blockquote br hr img span script style svg math form textarea noscript template".split(
    " ",
  );
const ATTRIBUTES = [
  ...[
    "javascript:alert(1)",
    "JaVa\tScRiPt:x",
    "HTTPS://a.example/?a&b<c",
    "/a b",
    "data:text/html,x",
    "#x",
  ].map((url) => ` href="${url}"`),
  ...["/a.png", "//evil.example/a", "/\\evil.example", "https:evil.example", "data:image/png;base64,AA"].map(
    (url) => ` src="${url}"`,
  ),
  ...[
    ' onerror="x()"',
    ' style="top:0"',
    " colspan=2",
    " start=3",
    " alt='\"><b>'",
    " class=language-js",
    " id=a",
    "",
  ],
];
const tag = fc.constantFrom(...TAGS);
const soup = fc
  .array(
    fc.oneof(
      fc.tuple(tag, fc.constantFrom(...ATTRIBUTES)).map(([name, attribute]) => `<${name}${attribute}>`),
      tag.map((name) => `</${name}>`),
      fc.constantFrom(
        "a",
        "b c",
        " ",
        "\n",
        "\r\n\r\n",
        "&amp;",
        "&lt;b>",
        "&#13;",
        "&nbsp;",
        "<",
        '"',
        "<!--",
        "-->",
        "\0",
        "é😀",
      ),
    ),
    { maxLength: 40, size: "max" },
  )
  .map((pieces) => pieces.join(""));

/** As a browser reads it. */
function elementsOf(node: any): any[] {
  return (node.childNodes ?? []).flatMap((child: any) =>
    child.tagName ? [child, ...elementsOf(child)] : [],
  );
}

describe("cleaning", () => {
  test("changes nothing the second time, and a browser reads the result as it was written", () => {
    fc.assert(
      fc.property(soup, (source) => {
        const html = renderRichText(source);
        expect(renderRichText(html)).toBe(html);
        expect(readText(html).lost).toEqual([]);
        const tags = (text: string) => text.match(/<\/?\w+/g);
        expect(tags(serialize(parseFragment(html)))).toEqual(tags(html));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test("lets no script, style, form or remote picture through, in either format", () => {
    fc.assert(
      fc.property(soup, fc.constantFrom("html", "markdown"), (source, format) => {
        const more = format === "html" ? "" : "\n\n[a](javascript:x) ![b](//evil.example/a)";
        for (const { tagName, attrs } of elementsOf(parseFragment(renderRichText(source + more, format)))) {
          expect(tagName).not.toMatch(/script|style|svg|math|form|textarea|template/);
          for (const { name, value } of attrs) {
            expect(name).not.toMatch(/^(on|style|id)/);
            const url = URL.parse(value, "http://site.example")!;
            if (name === "href") expect(url.protocol).toMatch(/^https?:/);
            if (name === "src") expect(url.host).toBe("site.example");
          }
        }
      }),
      { seed: 2, numRuns: 500 },
    );
  });

  test.for([
    ["<B>a </B><i>b</i>", "<p><strong>a</strong> <em>b</em></p>", []],
    ["One\ntwo\n\n1 < 2", "<p>One<br>two</p>\n<p>1 &lt; 2</p>", []],
    ["<b><p>a</p><p>b</p></b>", "<p><strong>a</strong></p>\n<p><strong>b</strong></p>", []],
    ["<ul><li><p>a</p></li><ul><li>b</ul></ul>", "<ul><li>a<ul><li>b</li></ul></li></ul>", []],
    [
      "<table><caption>a</caption><td>b</table>",
      "<p>a</p>\n<table><tbody><tr><td>b</td></tr></tbody></table>",
      ["<caption>"],
    ],
    [
      '<p class="lead">a<iframe src="/x">b</iframe><!-- c --></p>',
      "<p>a</p>",
      ["class", "<iframe>", "<!-- -->"],
    ],
    [
      '<img src="https://far.example/a.png" alt="A">',
      '<p><a href="https://far.example/a.png">A</a></p>',
      ["<img>"],
    ],
  ] as const)("makes of %j what the editor can hold, and names what it left out", ([source, html, lost]) => {
    expect([renderRichText(source), readText(source).lost]).toEqual([html, lost]);
  });

  test("keeps a picture on a host that the application allows", () => {
    vi.stubEnv(
      "STAPLE_ALLOW",
      JSON.stringify({ images: ["https://*.cdn.example", "https://a.example/open/"] }),
    );
    const kept = [
      "https://x.cdn.example/a",
      "https://a.example/open/a",
      "https://xcdn.example/a",
      "https://x.cdn.example.org/a",
      "https://x.cdn.example@far.example/a",
      "https://a.example/open/../a",
      "http://x.cdn.example/a",
    ].filter((url) => renderRichText(`<img src="${url}">`).includes("<img"));
    expect(kept).toEqual(["https://x.cdn.example/a", "https://a.example/open/a"]);
  });

  test.for([
    ["deep", `${"<div>".repeat(10_000)}Words`],
    ["a long link around many paragraphs", `<a href="/${"a".repeat(1900)}">${"<p>Words".repeat(5000)}`],
  ])("refuses a text that is %s, and shows a stored one as its words", ([, source]) => {
    expect(richText().schema(testUser).safeParse(source).error?.issues[0]?.message).toMatch(/too complex/);
    expect(renderRichText(source)).toMatch(/^<p>Words[^<]*<\/p>$/);
  });

  test("flattens what would be too deep to read again", () => {
    const html = renderRichText(`${"<table><td>".repeat(45)}a`);
    expect(cleanText(html, "html").nodes).toHaveLength(1);
    expect(html).toContain("<td>a</td>");
  });
});

test("the plain text of a formatted one stays as it is, since stored formatting is checked against it", () => {
  const html = `<h2>Steps</h2><ol start="2"><li>Open <a href="https://a.example/x">this</a><ul><li>m<sup>2</sup></ul>
    <li><a href="https://a.example">https://a.example</a></ol><blockquote>A<br>B</blockquote><hr>
    <table><tr><th>a<th>b<tr><td>1<td><img src="/a.png"> <img src="/b.png" alt="Map"></table>`;
  expect(plainText(readText(html).nodes, true)).toBe(
    "Steps\n\n2. Open this (https://a.example/x)\n   - m^2\n3. https://a.example\n\n> A\n> B\n\n---\n\na | b\n1 | [image] [Map]",
  );
});

describe("Markdown", () => {
  const words = fc
    .array(
      fc.constantFrom(
        "a",
        "b",
        " ",
        "*",
        "_",
        "`",
        "[",
        "]",
        "|",
        "#",
        "1.",
        "-",
        "~~",
        "\\",
        "&lt;b>",
        "&amp;",
        "!",
      ),
      {
        minLength: 1,
        maxLength: 5,
      },
    )
    .map((pieces) => `x${pieces.join("")}y`);
  const wrap = (name: string, inner: fc.Arbitrary<string>, attribute = "") =>
    inner.map((text) => `<${name}${attribute}>${text}</${name}>`);
  const many = (item: fc.Arbitrary<string>, gap = "") =>
    fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => items.join(gap));
  const line = many(
    fc.oneof(
      words,
      ...["strong", "em", "s"].map((name) => wrap(name, words)),
      wrap("a", words, ' href="/a_(b"'),
    ),
    " ",
  );
  const row = (cell: string) =>
    wrap(
      "tr",
      fc.tuple(wrap(cell, line), wrap(cell, line)).map((cells) => cells.join("")),
    );
  const block = fc.oneof(
    wrap("p", many(line, "<br>")),
    wrap("h2", line),
    wrap("blockquote", wrap("p", line)),
    wrap("pre", words),
    ...["ul", "ol"].map((name) => wrap(name, many(wrap("li", line)))),
    wrap(
      "table",
      fc.tuple(row("th"), many(row("td"))).map((rows) => rows.join("")),
    ),
  );

  test("that the editor writes is read back as the same text, and opens in the editor again", () => {
    fc.assert(
      fc.property(many(block), (html) => {
        const { nodes } = readText(html);
        const source = markdown.write(nodes);
        expect(outlineOf(readText(source, "markdown").nodes)).toBe(outlineOf(nodes));
        expect(markdown.hasOtherSyntax(source)).toBe(false);
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  test.for(["---\ntitle: A\n---\nB", "A[^1]\n\n[^1]: B", "- [ ] A", "A <video src=x>", "<!-- A -->"])(
    "with %j is not given to the editor unasked",
    (source) => expect(markdown.hasOtherSyntax(source)).toBe(true),
  );
});
