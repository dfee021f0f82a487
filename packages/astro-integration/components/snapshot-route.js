export { GET } from "virtual:sitesift/snapshot";
