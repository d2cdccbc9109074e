// The screen that is shown until the program runs, and again if it fails. Its translations are model-written.

/** @typedef {"loading" | "tooOld" | "notLoaded" | "stopped" | "again" | "licences"} Sentence */

/** @type {Record<string, Record<Sentence, string>>} */
const sentences = {
  en: {
    loading: "Loading…",
    tooOld: "This browser is too old for CRC Lab. Update it, or use another one.",
    notLoaded: "CRC Lab could not be loaded. Check the connection. It must also come from a web server, not from a folder.",
    stopped: "CRC Lab has stopped because of an error.",
    again: "Load it again",
    licences: "Licences",
  },
  pl: {
    loading: "Wczytywanie…",
    tooOld: "Ta przeglądarka jest za stara dla CRC Lab. Zaktualizuj ją lub użyj innej.",
    notLoaded: "Nie udało się wczytać CRC Lab. Sprawdź połączenie. Program musi też pochodzić z serwera WWW, a nie z folderu.",
    stopped: "Program CRC Lab zatrzymał się z powodu błędu.",
    again: "Wczytaj ponownie",
    licences: "Licencje",
  },
  es: {
    loading: "Cargando…",
    tooOld: "Este navegador es demasiado antiguo para CRC Lab. Actualízalo o usa otro.",
    notLoaded: "No se pudo cargar CRC Lab. Comprueba la conexión. Además, debe abrirse desde un servidor web, no desde una carpeta.",
    stopped: "CRC Lab se ha detenido por un error.",
    again: "Volver a cargar",
    licences: "Licencias",
  },
  zh: {
    loading: "正在加载…",
    tooOld: "此浏览器版本过旧，无法运行 CRC Lab。请更新浏览器或换用其他浏览器。",
    notLoaded: "无法加载 CRC Lab。请检查网络连接。另外，必须通过网站服务器打开，不能直接从文件夹打开。",
    stopped: "CRC Lab 因出错而停止运行。",
    again: "重新加载",
    licences: "许可证",
  },
};

const language =
  [/[#&]lang=(\w+)/.exec(location.hash)?.[1] ?? "", ...navigator.languages]
    .map((code) => code.slice(0, 2).toLowerCase())
    .find((code) => code in sentences) ?? "en";

/** @param {string} id @returns {HTMLElement} */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {number} share from 0 to 1 */
export function showProgress(share) {
  element("progress").setAttribute("value", String(share));
}

/** @param {Sentence} status @param {unknown} [cause] */
export function showLoadingScreen(status, cause) {
  const words = sentences[language];
  element("loading").lang = language;
  element("status").innerText = words[status] + (cause ? `\n(${cause})` : "");
  element("licences").textContent = words.licences;
  element("again").textContent = words.again;
  element("again").onclick = () => location.reload();
  element("again").hidden = status === "loading" || status === "tooOld";
  element("progress").hidden = status !== "loading";
  element("loading").hidden = false;
}
