// A pasted picture shows at once, by a data URL. That is replaced by its own URL once it has been uploaded.
import type { Editor } from "@tiptap/core";
import { Fragment, type Node, Slice } from "@tiptap/pm/model";
import { tooLarge } from "../../../engine/files/too-large";
import { type Message, msg } from "../../../engine/i18n/translatable";
import type { RichTextView } from "../declaration";
import { linkUrl, pictureUrl } from "../html/urls";

const isData = ({ type, attrs }: Node): boolean =>
  type.name === "image" && /^data:image\/[\w+.-]+;base64,/.test(attrs.src);

export class Pictures {
  /** The names of the files, by their data URLs. */
  #names = new Map<string, string>();
  #sending = new Set<string>();
  /** Each resolves to whether it succeeded. */
  #work = new Set<Promise<boolean>>();

  constructor(
    readonly editor: Editor,
    readonly options: RichTextView,
    readonly report: (problem: Message | string | undefined) => void,
  ) {
    editor.on("update", () => this.#sendNew());
  }

  get isBusy(): boolean {
    return this.#work.size > 0;
  }

  /** Resolves to whether all the pictures that are on their way have arrived. */
  async settle(): Promise<boolean> {
    while (this.isBusy) if ((await Promise.all(this.#work)).includes(false)) return false;
    return true;
  }

  /** False if they are not for the editor, and so may become attachments. */
  add(files: File[]): boolean {
    if (!this.options.uploadUrl || !files.some(({ type }) => type.startsWith("image/"))) return false;
    this.report(undefined);
    this.#track(this.#insert(files));
    return true;
  }

  /** A picture that may not be loaded becomes a link to it, as on the server. */
  withoutRemote({ content, openStart, openEnd }: Slice): Slice {
    const { schema } = this.editor;
    const { hosts, uploadUrl } = this.options;
    const convert = (node: Node): Node | [] => {
      if (node.type.name !== "image") return node.isLeaf ? node : node.copy(convertAll(node.content));
      const { src, alt } = node.attrs;
      const path = String(src).startsWith(`${location.origin}/`)
        ? String(src).slice(location.origin.length)
        : src;
      if (pictureUrl(path, hosts) ?? (uploadUrl && isData(node)))
        return node.type.create({ ...node.attrs, src: path }, null, node.marks);
      const href = linkUrl(src);
      return alt || href ? schema.text(String(alt || href), href ? [schema.mark("link", { href })] : []) : [];
    };
    const convertAll = (fragment: Fragment): Fragment =>
      Fragment.fromArray(fragment.content.flatMap(convert));
    return new Slice(convertAll(content), openStart, openEnd);
  }

  #track(work: Promise<boolean>): void {
    this.#work.add(work);
    void work.then(() => this.#work.delete(work));
  }

  async #insert(files: File[]): Promise<boolean> {
    let isWhole = true;
    for (const file of files) {
      const excess = tooLarge(file, this.options.maxBytes ?? Infinity);
      const src = excess || !file.type.startsWith("image/") ? undefined : await dataUrlOf(file);
      if (src && !this.editor.isDestroyed) {
        this.#names.set(src, file.name);
        this.editor.commands.setImage({ src });
      } else {
        this.report(
          excess ??
            msg("{name} is not a readable JPEG, PNG, WebP or GIF image. Choose another file.", {
              name: file.name,
            }),
        );
        isWhole = false;
      }
    }
    return isWhole;
  }

  #sendNew(): void {
    this.editor.state.doc.descendants((node) => {
      const { src } = node.attrs;
      if (!isData(node) || this.#sending.has(src)) return;
      this.#sending.add(src);
      this.#track(this.#send(src));
    });
  }

  async #send(dataUrl: string): Promise<boolean> {
    const name = this.#names.get(dataUrl) ?? `image.${/\w+(?=[;+])/.exec(dataUrl)?.[0]}`;
    let src: string | undefined;
    try {
      const body = Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(",") + 1)), (byte) =>
        byte.charCodeAt(0),
      );
      const response = await fetch(`${this.options.uploadUrl}&${new URLSearchParams({ name })}`, {
        method: "POST",
        body,
      });
      if (response.ok) src = ((await response.json()) as { value: string }).value;
      else if (response.status < 500 && response.headers.get("content-type")?.startsWith("text/plain"))
        this.report(await response.text());
      else throw new Error(`The status was ${response.status}.`);
    } catch {
      this.report(msg("{name} could not be stored. Choose it again in a moment.", { name }));
    }
    this.#replace(dataUrl, src);
    this.#sending.delete(dataUrl);
    return src !== undefined;
  }

  /** Without `src`, the picture is removed, so that the editor shows nothing that would not be saved. */
  #replace(dataUrl: string, src: string | undefined): void {
    if (this.editor.isDestroyed) return;
    const { tr, doc } = this.editor.state;
    doc.descendants(({ attrs }, position) => {
      if (attrs.src !== dataUrl) return;
      const at = tr.mapping.map(position);
      if (src) tr.setNodeAttribute(at, "src", src);
      else tr.delete(at, at + 1);
    });
    this.editor.view.dispatch(tr.setMeta("addToHistory", false));
  }
}

function dataUrlOf(file: File): Promise<string | undefined> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(reader.result?.toString());
    reader.readAsDataURL(file);
  });
}
