// The shop's articles, which are HTML, and its products' descriptions, which are Markdown.
import { AxeBuilder } from "@axe-core/playwright";
import { type Browser, expect, type Page, test } from "playwright/test";
import { give, holdEditor, picture } from "../../../e2e/support/rich-text";
import { button } from "../../../e2e/support/test";
import { query } from "../support/projects";
import { open, running } from "./open";

const sql = (text: string) => query(running.databaseUrl, text);
const editor = (page: Page) => page.locator(".ProseMirror");

const TEXTS = {
  article: { table: "Article", column: "body", title: "title", more: `"publishedOn"`, value: "now()" },
  product: { table: "Product", column: "description", title: "name", more: "published", value: "true" },
};

async function openText(
  browser: Browser,
  hasScript: boolean,
  kind: keyof typeof TEXTS,
  text: string,
  prepare?: (page: Page) => Promise<unknown>,
) {
  const { table, column, title, more, value } = TEXTS[kind];
  const [{ id }] = await sql(`INSERT INTO "${table}" ("organizationId", ${title}, ${column}, ${more})
    VALUES ('pottery', 'Rich', $text$${text}$text$, ${value}) RETURNING id`);
  if (kind === "product")
    await sql(`INSERT INTO "Variant" ("productId", sku, name, price) VALUES (${id}, 'RICH-${id}', 'One', 1)`);
  // axe needs a page that has a context of its own.
  const context = await browser.newContext({ javaScriptEnabled: hasScript, baseURL: running.url });
  const opened = await open({ newPage: () => context.newPage() }, hasScript);
  const { page, ready } = opened;
  await prepare?.(page);
  await opened.signIn("maya", `/admin/${kind}s/${id}`);
  return {
    ...opened,
    source: page.locator(`[name="${kind}.${column}"]`),
    title: page.locator(`[name="${kind}.${title}"]`),
    /** The storefront has room for only two articles. */
    async close(): Promise<void> {
      await context.close();
      await sql(`UPDATE "${table}" SET ${more} = DEFAULT WHERE id = ${id}`);
    },
    async save(): Promise<string> {
      await button(page, "Save and continue").click();
      await expect(page.getByRole("status").filter({ hasText: /saved/i })).toBeVisible();
      await ready();
      return (await sql(`SELECT ${column} AS text FROM "${table}" WHERE id = ${id}`))[0].text;
    },
  };
}

export function richTextTests(hasScript: boolean): void {
  test("odd HTML and Markdown are not rewritten until they are changed, and nothing of them runs or loads", async ({
    browser,
  }) => {
    const texts = {
      article: `\n<DIV style="color:red"><b>Odd</b><img src="https://far.example/a.png" onerror="x()"><script>x()</script>`,
      product: "Odd\n===\n\n* a  __b__\n\n| a | b |\n|--:|---|\n| `c` | [*`d`*](/e 'f') |\n\n~~~js\ng\n~~~\n",
    };
    for (const [kind, text] of Object.entries(texts)) {
      const { page, source, title, save, visit, close } = await openText(
        browser,
        hasScript,
        kind as never,
        text,
      );
      await (hasScript ? editor(page) : source).click();
      if (kind === "article") await expect(page.getByText(/are removed: style, onerror/)).toBeVisible();
      await title.fill("Renamed");
      expect(await save()).toBe(text);
      await visit("/");
      await expect(page.locator(".prose strong").first()).toBeVisible();
      expect(await page.locator("main").innerHTML()).not.toMatch(/<script|onerror|src="https/);
      await close();
    }
  });

  if (!hasScript) {
    test("an article is written in a textarea", async ({ browser }) => {
      const { source, save, close } = await openText(browser, false, "article", "Old");
      await source.fill("One\n\n1 < 2");
      expect(await save()).toBe("<p>One</p>\n<p>1 &lt; 2</p>");
      await close();
    });
    return;
  }

  test("an article's picture is on the storefront once it is saved, and its source can be edited", async ({
    browser,
  }) => {
    const { page, source, save, visit, close } = await openText(
      browser,
      true,
      "article",
      "<p>10<sup>3</sup></p>",
    );
    await editor(page).click();
    await page.keyboard.type("\n## Glazes\n");
    await give(editor(page), "paste", await picture());
    const image = editor(page).locator("img[src^='/']");
    await image.click();
    await button(page, "Describe the picture").click();
    await page.keyboard.type("Teal\n");
    const src = (await image.getAttribute("src"))!;
    const isOpen = async () => (await fetch(running.url + src)).ok;
    expect(await isOpen()).toBe(false);
    await button(page, "Edit the source").click();
    await expect(source).toBeFocused();
    await source.fill(`${await source.inputValue()}<ol><li>Last</ol>`);
    await button(page, "Use the editor").click();
    await expect(editor(page)).toBeFocused();
    await page.keyboard.type("!");
    const typed = await source.inputValue();
    expect(typed).toBe(
      `<p>10<sup>3</sup></p>\n<h2>Glazes</h2>\n<p><img src="${src}" alt="Teal"></p>\n<ol><li>Last</li></ol>\n<p>!</p>`,
    );
    expect([await save(), await isOpen()]).toEqual([typed, true]);
    expect(
      (await new AxeBuilder({ page }).include("[data-field='article.body']").analyze()).violations,
    ).toEqual([]);
    await visit("/");
    await expect(page.getByAltText("Teal")).toHaveJSProperty("naturalWidth", 120);
    await close();
  });

  test("a description is written as Markdown, and what was typed before the editor came is kept", async ({
    browser,
  }) => {
    let release = () => {};
    const { page, source, title, save, close } = await openText(
      browser,
      true,
      "product",
      "Old",
      async (page) => {
        release = await holdEditor(page);
      },
    );
    await source.fill("A _mug_,");
    await title.focus();
    release();
    await expect(editor(page).locator("em")).toHaveText("mug");
    await editor(page).click();
    await page.keyboard.type(" for 2*3\n- Tall\n\n");
    await button(page, "Add a table").click();
    await page.keyboard.type("a|b");
    expect(await save()).toBe(
      "A *mug*, for 2\\*3\n\n- Tall\n\n| a\\|b |   |\n| ---- | - |\n|      |   |\n|      |   |",
    );
    await close();
  });

  test("Markdown that the editor would alter opens as its source", async ({ browser }) => {
    const text = "A note[^1]\n\n[^1]: <kbd>Here</kbd>";
    const { page, source, save, close } = await openText(browser, true, "product", text);
    await expect(page.getByText("The editor would change parts of this text")).toBeVisible();
    await source.fill(`${text}!`);
    expect(await save()).toBe(`${text}!`);
    await button(page, "Use the editor anyway").click();
    await expect(editor(page)).toContainText("A note");
    await expect(source).toHaveValue(`${text}!`);
    await close();
  });
}
