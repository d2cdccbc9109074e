#pragma once

#include <QStringList>

#include "core/inspect/files/inspect.h"
#include "ui/model/text/failure_text.h"

namespace crclab {

/// Texts about a whole file, shared by the window and the terminal.

/// The format's untranslated name, such as "pcapng", which JSON output also uses.
QString keywordOf(FileFormat format);
/// Such as "212 frames".
QString totalOf(const Inspection& summary);
/// Such as "212 frames · 1 bad".
QString countsOf(const Inspection& summary);
QString stopText(const ReadingStop& stop, std::uint64_t fileSize);
/// What is wrong with the file although no item's CRC shows it, such as its signature or its end.
QStringList damageOutsideItems(const Inspection& summary, std::uint64_t fileSize);
/// Why the program gave up, what is around the items, and why frames have no FCS.
QStringList remarksOn(const Inspection& summary, std::uint64_t fileSize, Medium medium);

}  // namespace crclab
