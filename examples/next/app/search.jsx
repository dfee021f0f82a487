"use client";

import { useRouter } from "next/navigation";
import "sitesift/ui";

export function Search() {
  const router = useRouter();

  function navigate(event) {
    if (event.detail.newTab) return;
    event.preventDefault();
    router.push(event.detail.url);
  }

  return <sitesift-search index="/sitesift/" onsitesift-select={navigate} />;
}
