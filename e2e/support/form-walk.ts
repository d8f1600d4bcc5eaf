// Someone who works on one record in any order, and a model of what must then be true. Every value holds a number
// that is used once, so each stored value tells where it came from, however its input spells it.
import type { Page } from "playwright/test";
import { arriveAt, travel } from "./history";
import { button, expect, link, ready, visit } from "./test";

export interface WalkedField {
  /** The text that holds this number. */
  spell: (number: number) => string;
  /** By default it fills the input. */
  type?: (page: Page, text: string) => Promise<void>;
  read: () => Promise<unknown>;
  /** As a colleague would. */
  store: (text: string) => Promise<unknown>;
}

export interface WalkedForm {
  list: string;
  id: number;
  /** By the name of its input. */
  fields: Record<string, WalkedField>;
  /** The sections that each button saves. */
  saves: Record<string, string>;
  /** An input that adds a record at each save, and the texts of those records. */
  note?: { name: string; read: () => Promise<string[]> };
  /** Runs after each typing, once the page is at rest. */
  check?: (page: Page) => Promise<void>;
}

/** Zero for the values that a record starts with. */
const numberIn = (value: unknown) => Number(/1\d\d/.exec(String(value))?.[0] ?? 0);
const sectionOf = (name: string) => name.split(".")[0]!;

export async function takeWalk(page: Page, form: WalkedForm, seed: number, length: number) {
  let state = (seed * 2654435761) % 2147483647;
  const pick = <Item>(items: readonly Item[]) => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length]!;
  };
  const walk = new FormWalk(page, form, pick);
  await walk.take(length).catch((error) => {
    throw new Error(`${walk.steps.join("\n")}\n${error.message}`, { cause: error });
  });
}

class FormWalk {
  readonly steps: string[] = [];
  /** For each typed number, the stored one that its writer had seen. */
  private readonly replaces = new Map<number, number>();
  private readonly everStored = new Set<number>();
  private readonly notes = new Set<number>();
  private readonly tabs: Page[];
  private readonly names: string[];
  private readonly address: string;
  private count = 100;

  constructor(
    private page: Page,
    private readonly form: WalkedForm,
    private readonly pick: <Item>(items: readonly Item[]) => Item,
  ) {
    this.tabs = [page];
    this.names = Object.keys(form.fields);
    this.address = `${form.list}/${form.id}`;
  }

  async take(length: number) {
    await this.open(this.page);
    const type = () => this.type();
    const save = () => this.save(this.pick(Object.keys(this.form.saves)));
    const back = () => this.travel(-1);
    const moves = [type, type, type, type, save, save, save, back, back, back];
    moves.push(
      () => this.travel(1),
      () => this.reload(),
      () => this.switchTab(),
      () => this.leave(),
      () => this.colleagueEdits(),
    );
    while (this.steps.length < length) {
      await this.pick(moves)();
      const notes = (await this.form.note?.read()) ?? [];
      expect(notes.map(numberIn).sort()).toEqual([...this.notes].sort());
    }
    for (const tab of this.tabs) await tab.close();
  }

  private async open(tab: Page) {
    if (tab.url() === "about:blank") tab.on("dialog", (dialog) => void dialog.accept());
    if (!tab.url().endsWith(this.form.list)) return visit(tab, this.address);
    // By a link, so that the history has entries of one document. Other tests may have pushed the record's row off the list.
    await tab.evaluate((href) => {
      const link = document.body.appendChild(Object.assign(document.createElement("a"), { href }));
      link.click();
      link.remove();
    }, this.address);
    await arriveAt(tab, this.address);
  }

  private async onTheForm() {
    if (!this.page.url().includes(this.address)) await this.open(this.page);
  }

  private input(name: string) {
    return this.page.locator(`[name="${name}"]`);
  }

  private async shown(name: string) {
    return numberIn(await this.input(name).inputValue());
  }

  private async stored(name: string) {
    const number = numberIn(await this.form.fields[name]!.read());
    this.everStored.add(number);
    return number;
  }

  private async each(read: (name: string) => Promise<number>) {
    return Object.fromEntries(
      await Promise.all(this.names.map(async (name) => [name, await read(name)] as const)),
    );
  }

  private isUnsaved(number: number) {
    return this.replaces.has(number) && !this.everStored.has(number);
  }

  private async type() {
    await this.onTheForm();
    const name = this.pick(this.form.note ? [...this.names, this.form.note.name] : this.names);
    const { spell = (number: number) => `mine ${number}`, type } = this.form.fields[name] ?? {};
    const [shown, number] = [await this.shown(name), ++this.count];
    this.steps.push(`type ${number} over ${shown} in ${name}`);
    // A poll may bring a colleague's text into an untouched form just before the first key.
    const typedOver = await this.page.evaluateHandle((name) => {
      const seen: { text?: string } = {};
      const note = ({ target }: Event) => {
        const input = target as HTMLInputElement;
        if (input.name === name) seen.text ??= input.value;
      };
      window.addEventListener("beforeinput", note, true);
      return seen;
    }, name);
    await (type ? type(this.page, spell(number)) : this.input(name).fill(spell(number)));
    const { text } = await typedOver.jsonValue();
    const old = text ? numberIn(text) : shown;
    this.replaces.set(number, this.isUnsaved(old) ? this.replaces.get(old)! : old);
    await this.settle();
    await this.form.check?.(this.page);
  }

  private async colleagueEdits() {
    const [name, number] = [this.pick(this.names), ++this.count];
    this.steps.push(`a colleague sets ${name} to ${number}`);
    await this.form.fields[name]!.store(this.form.fields[name]!.spell(number));
    this.everStored.add(number);
  }

  private async save(label: string) {
    await this.onTheForm();
    // With JavaScript, most buttons show only while they have something to save.
    if (await button(this.page, label).isHidden()) return;
    const before = await this.each((name) => this.stored(name));
    const shown = await this.each((name) => this.shown(name));
    const noteName = this.form.note?.name;
    const note = noteName ? await this.shown(noteName) : 0;
    const unsaved = this.names.filter((name) => this.isUnsaved(shown[name]!));
    const keepsMine = await this.keepMineWhereAsked();
    this.steps.push(
      `press “${label}” on ${JSON.stringify({ ...shown, note, keepsMine })} over ${JSON.stringify(before)}`,
    );

    await this.press(label);
    const after = await this.each((name) => this.stored(name));
    const isInConflict =
      (await this.page.getByRole("radiogroup", { name: "Value to keep", includeHidden: true }).count()) > 0;
    const isSaved = (name: string) =>
      this.form.saves[label]!.split(" ").includes(sectionOf(name)) && !isInConflict;
    for (const name of this.names) {
      const isToSave = unsaved.includes(name) && isSaved(name);
      // Nothing comes back from an old page, and nothing that was typed is passed over.
      expect(after[name], name).toBe(isToSave ? shown[name] : before[name]);
      if (isToSave)
        expect([this.replaces.get(shown[name]!), keepsMine[name]], "what it replaced was seen").toContain(
          before[name],
        );
      else if (unsaved.includes(name)) expect(await this.shown(name), name).toBe(shown[name]);
    }
    if (note && isSaved(noteName!)) this.notes.add(note);
    else if (note && !this.notes.has(note)) expect(await this.shown(noteName!)).toBe(note);
  }

  /** Chooses "Keep mine" for each value that was never stored, and returns the values that this replaces. */
  private async keepMineWhereAsked() {
    const replaced: Record<string, number> = {};
    for (const name of this.names) {
      const choices = this.page.locator(`[data-field="${name}"] [role=radiogroup] label`);
      if ((await choices.count()) === 0) continue;
      const isMine = this.isUnsaved(await this.shown(name));
      await choices.nth(isMine ? 0 : 1).click();
      if (isMine) replaced[name] = numberIn(await choices.last().textContent());
    }
    return replaced;
  }

  /** Each answer brings a new token, or leads away from the form. */
  private async press(label: string) {
    const token = await this.input("_token").inputValue();
    await button(this.page, label).click();
    await expect(this.page.locator(`[name="_token"][value="${token}"]`)).toHaveCount(0);
    await this.settle();
  }

  private async travel(by: -1 | 1) {
    const arrival = await travel(this.page, by);
    this.steps.push(`${by < 0 ? "Back" : "Forward"}: ${arrival}`);
    await this.settle();
  }

  private async reload() {
    this.steps.push("reload");
    await this.page.reload();
    await this.settle();
  }

  private async leave() {
    await this.onTheForm();
    this.steps.push("leave");
    await link(this.page, "Cancel").or(link(this.page, "Back")).click();
    await arriveAt(this.page, this.form.list);
    await this.settle();
  }

  private async switchTab() {
    this.steps.push("switch tabs");
    if (this.tabs.length === 1) {
      this.tabs.push(await this.page.context().newPage());
      await this.open(this.tabs[1]!);
    }
    this.page = this.tabs.find((tab) => tab !== this.page)!;
    await this.page.bringToFront();
  }

  private async settle() {
    await ready(this.page);
    await expect(
      this.page.locator("form[aria-busy=true]:not([role=search]), [data-live=behind]"),
    ).toHaveCount(0);
  }
}
