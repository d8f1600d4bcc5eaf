import type { WebPlugin } from "../../next/plugin";
import { LiveForm } from "./components/lazy";

export const web: WebPlugin = { formParts: { live: LiveForm } };
