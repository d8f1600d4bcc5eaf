// Turns the stored text of a page's posts into what is shown: rich text, Markdown, a mail's HTML or plain text, with quotes folded.
import type { Element } from "hast";
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import { renderMarkdown } from "../../engine/fields/markdown";
import { translator } from "../../engine/i18n/translate";
import { letOthersRun } from "../../engine/let-others-run";
import { shorten } from "../../engine/wording";
import { htmlReader } from "../mail/mime/kept-html";
import { cleanHtml } from "./clean-html";
import { type Evidence, gatherEvidence } from "./evidence";
import { excerptOfTree, type HtmlLine, linesOf, treeOf } from "./html-lines";
import { findQuotes, splitText } from "./quotes";
import type { Post } from "./types";

/** Its `body` is still its whole text, as it is stored. */
export interface LoadedPost extends Post {
  at?: Date;
  isMarkdown?: boolean;
  /** The words of its `html`, as an answer in HTML quotes them. Its `body` has the URLs of its links too. */
  shownText?: string;
  /** The upload that holds it as a mail, if the user may read that. */
  originalId?: string;
  /** The mail that carried it to others. */
  mailIds?: string[];
}

export interface Size {
  characters: number;
  lines: number;
}

/** A post with as much of it as is shown. */
export interface Excerpt {
  post: LoadedPost;
  content: string | HtmlLine[];
  size: Size;
  isCut: boolean;
}

/** A post that is longer shows this much, and a link to the whole. */
const EXCERPT = { characters: 20_000, lines: 300, htmlCharacters: 50_000 };

/** How much of the posts before a page counts as evidence for its folds. */
const EVIDENCE_CHARACTERS = 200_000;

export async function excerptReader(
  { db }: Context,
  posts: LoadedPost[],
  cuts: boolean,
): Promise<(post: LoadedPost) => Promise<Excerpt>> {
  const mails = posts.filter(({ body, html, isMarkdown }) => body && !html && !isMarkdown);
  const readHtml = await htmlReader(
    db,
    mails.flatMap(({ originalId }) => originalId ?? []),
  );
  return async (post) => {
    const { body, originalId } = post;
    const tree = originalId && mails.includes(post) ? await readHtml(originalId, body) : null;
    if (tree) return htmlExcerpt(post, tree, cuts ? EXCERPT.htmlCharacters : Infinity);
    const content = cuts ? excerptOfText(body) : body;
    const isCut = content !== body;
    // The start of a rich text is shown as plain text.
    const html = isCut ? undefined : post.html;
    const size = { characters: (html ?? content).length, lines: content.split("\n").length };
    return { post: { ...post, html }, content, size, isCut };
  };
}

function htmlExcerpt(post: LoadedPost, whole: Element, most: number): Excerpt {
  const { tree, size, isCut } = excerptOfTree(whole, most);
  const content = linesOf(tree);
  return { post, content, size: { characters: size, lines: content.length }, isCut };
}

function excerptOfText(text: string): string {
  const start = shorten(text, EXCERPT.characters);
  const lines = start.split(/\r\n?|\n/, EXCERPT.lines + 1);
  return lines.length > EXCERPT.lines ? `${lines.slice(0, -1).join("\n")}\n…` : start;
}

/** What a timeline folds by. `earlier` has the posts before the page, oldest first. */
export interface Folding {
  record: RecordName | null;
  earlier: LoadedPost[];
}

/** `page` is oldest first. A thread has no `folding`, and its plain posts keep their `body`. */
export async function renderPosts(
  context: Context,
  page: Excerpt[],
  folding: Folding | null,
): Promise<Post[]> {
  const before = latestOf(folding?.earlier ?? []);
  const lastToFold = folding ? page.findLastIndex(({ post }) => !post.isMarkdown && !post.html) : -1;
  const quotable = [...before, ...page.slice(0, Math.max(0, lastToFold)).map(({ post }) => post)];
  const evidence = await gatherEvidence(context, folding?.record ?? null, quotable);
  for (const post of before) await evidence.add(post, post.shownText);

  const posts: Post[] = [];
  for (const [index, { post, content }] of page.entries()) {
    const { at: _at, isMarkdown, shownText, originalId: _originalId, mailIds: _mailIds, ...shown } = post;
    // The first post of a conversation is never folded.
    const held = index > 0 || before.length > 0 ? evidence : undefined;
    const isHtml = typeof content !== "string";
    await letOthersRun();
    if (isHtml) posts.push({ ...shown, ...renderHtml(context, post, content, held) });
    else if (post.html) posts.push({ ...shown, body: "" });
    else if (isMarkdown) posts.push({ ...shown, body: "", html: renderMarkdown(content) });
    else if (!folding) posts.push({ ...shown, body: content });
    else posts.push({ ...shown, body: "", parts: content ? splitText(content, held?.text) : [] });
    if (index < lastToFold)
      await evidence.add(post, isHtml ? content.map(({ text }) => text).join("\n") : shownText);
  }
  return posts;
}

function latestOf(posts: LoadedPost[]): LoadedPost[] {
  let start = posts.length;
  for (let size = 0; start > 0 && size < EVIDENCE_CHARACTERS;) size += posts[--start]?.body.length ?? 0;
  return posts.slice(start);
}

function renderHtml(
  { user }: Context,
  { files }: LoadedPost,
  lines: HtmlLine[],
  evidence?: Evidence,
): Pick<Post, "body" | "parts" | "files"> {
  const newNames = new Set(
    files.filter(({ value }) => !evidence?.fileIds.has(value)).map(({ label }) => label),
  );
  const weighed = lines.map((line) => ({ ...line, isNew: line.files.some((name) => newNames.has(name)) }));
  const runs = evidence ? findQuotes(weighed, evidence.text) : [{ start: 0, isQuote: false }];
  const t = translator(user);
  const parts = runs.map(({ start, isQuote }, index) => ({
    text: "",
    html: cleanHtml(treeOf(lines.slice(start, runs[index + 1]?.start)), files, t),
    ...(isQuote && { isQuote }),
  }));
  const inPlace = new Set(lines.flatMap((line) => line.files));
  return {
    body: "",
    parts,
    files: files.map((file) => (inPlace.has(file.label) ? { ...file, isInPlace: true } : file)),
  };
}
