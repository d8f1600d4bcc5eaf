import { msg } from "../../engine/i18n/translatable";
import type { WebPlugin } from "../../next/plugin";
import { OPERATION_MODEL } from "./operation";
import { LogSwitch } from "./pages/log-switch";
import { OperationPage } from "./pages/operation";
import { WholeOperation } from "./pages/whole-operation";

export const web: WebPlugin = {
  resourcePages: {
    "[id]": {
      title: msg("Operation"),
      roles: "all",
      render: OperationPage,
      when: ({ resource }) => resource?.model.name === OPERATION_MODEL,
    },
  },
  parts: { listButtons: LogSwitch, belowChange: WholeOperation },
};
