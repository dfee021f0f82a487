import Link from "next/link";

export const metadata = { title: "Night Sky" };

export default function Home() {
  return (
    <>
      <h1>Night Sky</h1>
      <p>Press Ctrl+K to search.</p>
      <nav>
        <Link href="/orion/">Orion</Link> · <Link href="/moon/">The Moon</Link>
      </nav>
    </>
  );
}
