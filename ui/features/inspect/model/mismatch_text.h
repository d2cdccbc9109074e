#pragma once

#include <QStringList>

#include "core/inspect/mismatch/identify.h"
#include "core/notation/bit_order.h"

/// Texts that explain why another program's CRC differs.
namespace crclab {

/// Untranslated keywords for JSON output.
QString keywordOf(Mistake mistake);
QString keywordOf(SeenForm form);

/// How the value was understood, such as "2 bytes in the order of the wire".
QString factsAbout(const std::vector<SeenValue>& seen);

QString titleOf(ChecksumKind kind);
QString sentenceFor(const Checksum& checksum);
QString titleOf(const Match& match);
/// A sentence for each mistake, the right CRC both as a number and on the wire, and a warning if the match
/// may be chance.
QStringList explain(const Match& match, BitOrder order);

}  // namespace crclab
