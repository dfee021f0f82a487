export const metadata = { title: "Orion" };

export default function Orion() {
  return (
    <>
      <h1>Orion</h1>
      <p>Three stars in a row make his belt, high in the south on January evenings.</p>
      <h2 id="nebula">The nebula</h2>
      <p>Binoculars show a smudge in the sword, where new stars are forming.</p>
    </>
  );
}
