"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";
import "sitesift/ui";

export function Search() {
  const router = useRouter();

  // Opens results through Next's router, without loading the page anew.
  useEffect(() => {
    function navigate(event) {
      if (event.detail.newTab) return;
      event.preventDefault();
      router.push(event.detail.url);
    }
    document.addEventListener("sitesift-select", navigate);
    return () => document.removeEventListener("sitesift-select", navigate);
  }, [router]);

  return <sitesift-search index="/sitesift/" />;
}
