import type { ReactNode } from "react";
import type { Icon } from "@/lib/engine/resource";
import {
  Building2,
  Contact,
  FolderTree,
  History,
  Inbox,
  KeyRound,
  Layers,
  type IconComponent,
  Map,
  Table2,
  Tag,
  Users,
} from "../ui/icons";

const ICONS: Record<Icon, IconComponent> = {
  table: Table2,
  inbox: Inbox,
  contact: Contact,
  people: Users,
  building: Building2,
  folder: FolderTree,
  tag: Tag,
  map: Map,
  layers: Layers,
  history: History,
  key: KeyRound,
};

export function ResourceIcon({ name }: { name: Icon }): ReactNode {
  const Drawing = ICONS[name];
  return <Drawing />;
}
