// The entry point "staple/plugins/board": a list as lanes of cards, by a column that can be edited.
import type { Plugin } from "../../engine/plugin";
import { withBoard } from "./with-board";

export function boardPlugin(): Plugin {
  return { name: "board", extendList: withBoard, web: () => import("./web") };
}
