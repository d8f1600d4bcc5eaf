import type { WebPlugin } from "../../next/plugin";
import { OwnComponent } from "./components/lazy";

export const web: WebPlugin = { sections: { component: OwnComponent } };
