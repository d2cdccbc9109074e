#pragma once

#include <QStringList>

#include "ui/features/inspect/model/file_report.h"
#include "ui/features/inspect/model/item_name.h"

namespace crclab {

/// Texts about a file's items, shared by the window and the terminal.

QString crcText(std::uint32_t crc);
QString declaredErrorText();
/// Such as "Frame 4".
QString titleOf(const FileItem& item);
/// A symbol and a few words, such as "✓ good".
QString statusOf(const FileItem& item);
QString nameOf(FieldName field, const FileItem& item);

/// What the CRC covers, in bytes from the item's start.
QString coverageOf(const FileItem& item);
QString verdictOn(const ItemDetail& detail);
QStringList explain(const ItemDetail& detail);

}  // namespace crclab
