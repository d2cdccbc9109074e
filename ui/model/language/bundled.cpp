#include "ui/model/language/bundled.h"

#include <QCoreApplication>

namespace crclab {

QDir bundledFolder(const QString& name) {
#ifdef Q_OS_WASM
    return {"/bundled/" + name};  // filled by resources/site/start.js
#elif defined(Q_OS_DARWIN)
    return {QCoreApplication::applicationDirPath() + "/../Resources/" + name};
#else
    return {QCoreApplication::applicationDirPath() + u'/' + name};
#endif
}

}  // namespace crclab
