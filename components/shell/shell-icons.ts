// Every page loads these, so they are apart from the other icons.
import * as lucide from "lucide";
import { createIcon, createMirroredIcon } from "../ui/create-icon";

export const ChevronRight = createMirroredIcon(lucide.ChevronRight);
export const Keyboard = createIcon(lucide.Keyboard);
export const LogOut = createMirroredIcon(lucide.LogOut);
export const Menu = createIcon(lucide.Menu);
export const Trash2 = createIcon(lucide.Trash2);
