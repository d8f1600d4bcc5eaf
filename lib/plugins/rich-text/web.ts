import type { WebPlugin } from "../../next/plugin";
import { HtmlInput, RichTextInput } from "./components/lazy";
import { HTML_INPUT, INPUT } from "./prepare-forms";

export const web: WebPlugin = { inputs: { [INPUT]: RichTextInput, [HTML_INPUT]: HtmlInput } };
