// The page's address changes as it is used, so the switch takes it as it is when pressed.
addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLAnchorElement && target.matches(".language"))) return;
  const address = new URL(target.dataset.view ?? location.href);
  address.hash = location.hash;
  address.searchParams.set("lang", target.hreflang);
  target.href = address.href;
});
