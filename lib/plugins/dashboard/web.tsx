import * as lucide from "lucide";
import { SidebarLink } from "../../../components/shell/sidebar-link";
import { createIcon } from "../../../components/ui/create-icon";
import { msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { forAllRoles, type WebPlugin } from "../../next/plugin";
import { loadWidget } from "./pages/cards";
import { DashboardPage } from "./pages/dashboard";
import { EditPinPage, NewPinPage, pinButton, savePin } from "./pages/pin";
import { changePin, PinsPage } from "./pages/pins";

const TITLE = msg("Dashboard");
const House = createIcon(lucide.House);

export const web: WebPlugin = {
  pages: forAllRoles({
    "": { title: TITLE, render: DashboardPage },
    pins: { title: msg("Arrange pins"), render: PinsPage },
    "pins/new": {
      title: msg("Pin to the dashboard"),
      render: NewPinPage,
      messages: ["form"],
      form: "adminAction",
    },
    "pins/edit": {
      title: msg("Pinned widget"),
      render: EditPinPage,
      messages: ["form"],
      form: "adminAction",
    },
  }),
  parts: {
    sidebar: ({ admin, user }) => (
      <SidebarLink href={admin.urls.home}>
        <House /> {translate(TITLE, user)}
      </SidebarLink>
    ),
    listButtons: pinButton,
  },
  actions: { savePin, changePin, loadWidget },
};
