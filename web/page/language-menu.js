// The menu of the page's languages, each under its own name.

import { make, partOf } from "./dom.js";
import { language, nameOf, offeredLanguages } from "./language.js";
import { choose } from "./store.js";

const menu = partOf(HTMLSelectElement, "page-language");
for (const value of offeredLanguages) {
  menu.append(make("option", { value, lang: value }, nameOf("language", value, value)));
}
menu.value = language;
menu.onchange = async () => {
  if (await choose([["page_language", menu.value]], true)) location.reload();
};
