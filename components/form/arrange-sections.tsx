import type { ReactNode } from "react";
import type { SectionView } from "../../lib/engine/forms/view";

export type RenderSection = (section: SectionView) => ReactNode;

/** Whether they use the room of a wide screen. */
export function needWidePage(sections: SectionView[]): boolean {
  return sections.some(({ aside, main, width, tab }) => aside ?? main ?? width ?? tab);
}

/** Lays out sections that are shown together, as those of one tab are. */
export function arrangeSections(all: SectionView[], render: RenderSection): ReactNode {
  const sections = all.filter(({ isPlaced }) => !isPlaced);
  if (sections.length === 0) return null;
  if (sections.some(({ main }) => main)) return aroundMain(sections, render);
  return (
    <div className="form-sections">
      {blocksOf(sections).flatMap((block) => {
        const main = block.filter(({ aside }) => !aside);
        const side = block.filter(({ aside }) => aside);
        if (main.length === 0 || side.length === 0) return block.map(render);
        return (
          <div key={block[0]?.name} className="form-columns">
            <div>{main.map(render)}</div>
            <div>{side.map(render)}</div>
          </div>
        );
      })}
    </div>
  );
}

function aroundMain(sections: SectionView[], render: RenderSection): ReactNode {
  const boxes = sections.filter(({ box, entries }) => box && entries.length > 0);
  return (
    <div className="form-columns xl:grid-cols-[1fr_22rem]">
      <div>{[...sections.filter(({ main }) => main), ...boxes].map(render)}</div>
      <div className="form-properties">{sections.filter(({ main, box }) => !main && !box).map(render)}</div>
    </div>
  );
}

/** Rows and sections with a width stand alone, and end a block of columns. An `aside` joins the latest block. */
function blocksOf(sections: SectionView[]): SectionView[][] {
  const blocks: SectionView[][] = [];
  let latest: SectionView[] | undefined;
  for (const section of sections) {
    if (section.width ?? (section.rows && !section.aside)) blocks.push([section]);
    else if (latest && (section.aside ?? latest === blocks.at(-1))) latest.push(section);
    else blocks.push((latest = [section]));
  }
  return blocks;
}
