/**
 * Lets a file be dragged out of the page by an element. Chromium's family drops it on the desktop
 * or in another program; other browsers give it only to other pages.
 * @param {HTMLElement} element
 * @param {() => {name: string, type: string, url: string, blob?: Blob} | null} fileNow null while
 *   there is none to give
 */
export function dragOut(element, fileNow) {
  element.draggable = true;
  element.addEventListener("dragstart", (event) => {
    const file = fileNow();
    const { dataTransfer } = event;
    if (!file || !dataTransfer) {
      event.preventDefault();
      return;
    }
    const name = fileName(file.name);
    dataTransfer.clearData();
    dataTransfer.effectAllowed = "copy";
    dataTransfer.setData("DownloadURL", `${file.type}:${name}:${new URL(file.url, location.href)}`);
    if (file.blob) {
      dataTransfer.items.add(new File([file.blob], name, { type: file.type }));
    }
  });
}

/**
 * Without what some system refuses in a file's name. A colon would also end it in a DownloadURL.
 * @param {string} name
 */
export function fileName(name) {
  return name.replace(/[\p{Cc}:/\\*?"|<>]/gu, "-");
}
