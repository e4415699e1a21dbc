// The page's address changes as it is used, so the switch takes it as it is when pressed.
addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLAnchorElement && target.matches(".language"))) return;
  const address = new URL(target.dataset.view ?? location.href);
  address.hash = location.hash;
  address.searchParams.set("lang", target.hreflang);
  target.href = address.href;
});

// The first formatter loads the locale, which can be done while the scripts are on their way.
setTimeout(() => new Intl.NumberFormat(document.documentElement.lang).format(0));
