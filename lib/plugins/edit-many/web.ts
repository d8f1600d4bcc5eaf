import type { WebPlugin } from "../../next/plugin";
import { EditFields } from "./components/lazy";
import { LAYOUT } from "./view";

export const web: WebPlugin = { sections: { [LAYOUT]: EditFields } };
