export const metadata = { title: "The Moon" };

export default function Moon() {
  return (
    <>
      <h1>The Moon</h1>
      <p>Look along the line between day and night, where the craters cast long shadows.</p>
    </>
  );
}
