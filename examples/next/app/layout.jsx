import Link from "next/link";
import { Search } from "./search.jsx";
import "./site.css";

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <header>
          <Link href="/">Night Sky</Link>
          <Search />
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
