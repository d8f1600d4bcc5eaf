// Lucide's drawings, each as one element. Its own React components took a third of the time to render a page.
import * as lucide from "lucide";
import type { ComponentProps, ReactNode } from "react";

export type IconComponent = (props: ComponentProps<"svg">) => ReactNode;

function icon(shapes: lucide.IconNode): IconComponent {
  const tags = shapes.map(([tag, attributes]) => {
    const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
    return `<${tag} ${pairs.join(" ")}/>`;
  });
  const drawing = { __html: tags.join("") };
  return function Icon({ className, ...props }) {
    return (
      <svg
        viewBox="0 0 24 24"
        className={className ? `icon ${className}` : "icon"}
        aria-hidden={props["aria-label"] ? undefined : true}
        dangerouslySetInnerHTML={drawing}
        {...props}
      />
    );
  };
}

export const ArrowDown = icon(lucide.ArrowDown);
export const ArrowUp = icon(lucide.ArrowUp);
export const Building2 = icon(lucide.Building2);
export const Calendar = icon(lucide.Calendar);
export const Check = icon(lucide.Check);
export const ChevronDown = icon(lucide.ChevronDown);
export const ChevronFirst = icon(lucide.ChevronFirst);
export const ChevronLast = icon(lucide.ChevronLast);
export const ChevronLeft = icon(lucide.ChevronLeft);
export const ChevronRight = icon(lucide.ChevronRight);
export const ChevronUp = icon(lucide.ChevronUp);
export const CircleAlert = icon(lucide.CircleAlert);
export const CircleCheck = icon(lucide.CircleCheck);
export const CloudOff = icon(lucide.CloudOff);
export const Contact = icon(lucide.Contact);
export const Copy = icon(lucide.Copy);
export const FolderTree = icon(lucide.FolderTree);
export const History = icon(lucide.History);
export const House = icon(lucide.House);
export const Inbox = icon(lucide.Inbox);
export const KeyRound = icon(lucide.KeyRound);
export const Layers = icon(lucide.Layers);
export const ListChecks = icon(lucide.ListChecks);
export const ListEnd = icon(lucide.ListEnd);
export const ListFilter = icon(lucide.ListFilter);
export const Lock = icon(lucide.Lock);
export const LogOut = icon(lucide.LogOut);
export const Map = icon(lucide.Map);
export const Menu = icon(lucide.Menu);
export const Paperclip = icon(lucide.Paperclip);
export const Phone = icon(lucide.Phone);
export const Plus = icon(lucide.Plus);
export const Search = icon(lucide.Search);
export const SearchX = icon(lucide.SearchX);
export const SlidersHorizontal = icon(lucide.SlidersHorizontal);
export const Table2 = icon(lucide.Table2);
export const Tag = icon(lucide.Tag);
export const Trash2 = icon(lucide.Trash2);
export const TriangleAlert = icon(lucide.TriangleAlert);
export const Undo2 = icon(lucide.Undo2);
export const Users = icon(lucide.Users);
export const X = icon(lucide.X);
