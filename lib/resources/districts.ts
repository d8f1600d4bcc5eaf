import { resource } from "staple";
import { LOOK_UP, READ } from "./roles";
import { name } from "./thing-name";

const access = { clerk: LOOK_UP, viewer: READ };

export const districtTypes = resource("DistrictType", {
  group: "Directory",
  access,
  icon: "layers",
  fields: { name },
  list: { columns: ["name", { count: "districts" }] },
  form: (section) => ({
    type: section.own(["name"], { label: "District type" }),
    districts: section.rows("districts", ["name"], {
      help: "Removing a district also takes it off the page of everyone who lives there.",
      min: 1,
      spare: 1,
    }),
  }),
});

export const districts = resource("District", {
  group: "Directory",
  access,
  icon: "map",
  title: ["name", "type.name"],
  // Moving a district to another type could leave a person with two districts of that type.
  fields: { name, type: { input: "select", readOnly: ({ record }) => record !== null } },
  list: { columns: ["name", "type.name", { count: "residencies", label: "Residents" }], filters: ["type"] },
});
