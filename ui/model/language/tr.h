#pragma once

#include <QCoreApplication>
#include <QString>

#include <cstdint>
#include <string_view>

/// The translation context of the shared layers. Each feature, the shell and the commands have their own,
/// such as SendTr. All stand outside the namespace, which lupdate does not always resolve.
class Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

namespace crclab {

inline QString qString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// The argument that selects a plural form.
inline int pluralCount(std::uint64_t count) {
    return static_cast<int>(count);
}

}  // namespace crclab
