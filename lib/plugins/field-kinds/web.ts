import type { WebPlugin } from "../../next/plugin";
import { ColourInput, RadioInput, TagsInput } from "./components/lazy";

export const web: WebPlugin = { inputs: { radio: RadioInput, tags: TagsInput, colour: ColourInput } };
