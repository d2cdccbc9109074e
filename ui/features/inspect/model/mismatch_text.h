#pragma once

#include <QStringList>

#include "core/inspect/mismatch/identify.h"
#include "core/notation/bit_order.h"

/// The answer to "my CRC differs".
namespace crclab {

/// The untranslated words that JSON has.
QString keywordOf(Slip slip);
QString keywordOf(SeenForm form);

/// How the value was understood, such as "2 bytes in the order of the wire".
QString factsAbout(const std::vector<SeenValue>& seen);

QString titleOf(ChecksumKind kind);
QString sentenceFor(const Checksum& checksum);
QString titleOf(const Match& match);
/// A sentence for each slip, the right CRC both as a number and on the wire, and a warning if it may be
/// chance.
QStringList explain(const Match& match, BitOrder order);

}  // namespace crclab
