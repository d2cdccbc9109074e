#include "ui/features/inspect/page/item_board.h"

#include "core/standard/routine.h"
#include "ui/features/inspect/figures/bytes_figure.h"
#include "ui/features/inspect/figures/crc_pair_figure.h"
#include "ui/features/inspect/model/inspect_setup.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/features/inspect/model/item_text.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {
namespace {

/// The error pattern in transmission order (low bit first), starting at the first bit that differs.
Bits flipsBetween(const QByteArray& sent, const QByteArray& received) {
    std::string digits;
    for (qsizetype byte = 0; byte < sent.size(); ++byte) {
        for (std::size_t bit = 0; bit < byteBits; ++bit) {
            digits += ((sent[byte] ^ received[byte]) >> bit & 1) != 0 ? '1' : '0';
        }
    }
    return Bits::fromDigits(digits.erase(0, digits.find('1')));
}

}  // namespace

ItemBoard::ItemBoard(Lesson& lesson)
    : lesson_(lesson),
      bytes_(new BitView("itemBytes")),
      pair_(new BitView("itemCrcs")),
      panel_(new Panel(bytes_, [] { return InspectTr::tr("Bytes"); }, {})),
      pairCard_(cardWith(makeColumn({pair_}, {.margins = {3, 2, 3, 2}}))),
      verdict_(new VerdictBox),
      receive_(makeChip("openInReceive")),
      save_(makeChip("saveCopy")),
      clear_(makeChip("clearItemFlips")) {
    constexpr double pairHeight = 100;
    constexpr double minBytesHeight = 64;
    pair_->setZoomable(false);
    QWidget* buttons = widgetWith(makeRow({receive_, save_, clear_, stretchItem()}));
    setLayout(makeColumn({{panel_, 1}, pairCard_, verdict_, asControl(buttons)}));
    whenScaled(this, [this] {
        pair_->setFixedHeight(qRound(pairHeight * windowScale(this)));
        bytes_->setMinimumHeight(qRound(minBytesHeight * windowScale(this)));
    });
    whenTranslated(this, [this] { refresh(); });

    bytes_->setNamer([this](Target target) {
        return InspectTr::tr("%1: %2").arg(
            InspectTr::tr("Byte %1").arg(target.index),
            QString::number(
                detail_->byteAt(detail_->shown.offset + std::min(target.index, detail_->bytes.size() - 1)),
                16));
    });
    for (BitView* view : {bytes_, pair_}) {
        connect(view, &FigureView::pointed, view, &FigureView::setPointed);
    }
    connect(bytes_, &FigureView::bitClicked, this, [this](std::size_t index) {
        chosen_ = detail_->shown.offset + index;
        refresh();
    });
    connect(pair_, &FigureView::bitClicked, this, [this](std::size_t index) {
        FileFlips flips = detail_->flips;
        if (const BitPosition place{*chosen_, static_cast<unsigned>(byteBits - 1 - index)};
            flips.erase(place) == 0) {
            flips.insert(place);
        }
        setFlips(std::move(flips));
    });
    connect(panel_->maximizeButton(), &QAbstractButton::toggled, this, [this](bool enlarged) {
        verdict_->setHidden(enlarged);
        pairCard_->setHidden(enlarged);
    });
    connect(clear_, &QToolButton::clicked, this, [this] { setFlips({}); });
    connect(receive_, &QToolButton::clicked, this, [this] {
        if (detail_->lacksFcs()) {
            openInSend();
        } else {
            openInReceive();
        }
    });
    connect(save_, &QToolButton::clicked, this, &ItemBoard::askForCopy);
}

void ItemBoard::showItem(std::shared_ptr<const FileReport> report, std::size_t place, bool hidesDiagnosis) {
    report_ = std::move(report);
    place_ = place;
    hidesDiagnosis_ = hidesDiagnosis;
    chooseFirstByte();
    setFlips({});
    bytes_->resetScroll();
}

void ItemBoard::chooseFirstByte() {
    const FileItem& item = report_->items[place_];
    const bool isLocated = !hidesDiagnosis_ && item.correction && item.bytes.contains(item.correction->byte);
    chosen_ = isLocated ? item.correction->byte : item.covered.offset;
}

void ItemBoard::reveal() {
    hidesDiagnosis_ = false;
    if (detail_->flips.empty()) {
        chooseFirstByte();
    }
    setFlips(detail_->flips);
    bytes_->resetScroll();
    emit revealed();
}

void ItemBoard::setFlips(FileFlips flips) {
    const FileItem& item = report_->items[place_];
    detail_ =
        std::make_shared<const ItemDetail>(report_->sourceOf(item), item, std::move(flips), hidesDiagnosis_);
    refresh();
}

void ItemBoard::askForCopy() {
    const FileItem& item = detail_->item;
    if (detail_->offersComputedCrc()) {
        emit copyWanted(repairOf(item, CrcRewriting::All), Change::ComputedCrc);
    } else if (detail_->flips.empty()) {
        emit copyWanted(report_->corrections.flipsFor(item), Change::Correction);
    } else {
        FileFlips flips = detail_->flips;
        if (detail_->isRepaired() && item.errorFlag) {
            flips.insert(*item.errorFlag);
        }
        emit copyWanted(flips, detail_->isRepaired() ? Change::Correction : Change::Damage);
    }
}

void ItemBoard::refresh() {
    if (!detail_) {
        return;
    }
    const FileItem& item = detail_->item;
    const ByteRange& shown = detail_->shown;
    const bool isPart = shown.length > 0 && shown != item.bytes;
    panel_->setTitle(
        detail_->flips.empty()
            ? titleOf(item)
            : /*: %1 names a frame, chunk or entry of a file; flips are flipped bits */ InspectTr::tr(
                  "%1, a copy with your flips")
                  .arg(titleOf(item)));
    panel_->setNote(listOfFacts({item.name.empty() ? QString() : nameOf(item), coverageOf(item),
                                 isPart ? InspectTr::tr("only bytes %1 to %2 are shown")
                                              .arg(shown.offset - item.bytes.offset)
                                              .arg(shown.end() - item.bytes.offset - 1)
                                        : QString()}));
    bytes_->setBitCount(detail_->bytes.size());
    bytes_->setMaker(bytesFigure(detail_, chosen_));
    pair_->setBitCount(detail_->canFlip && shown.contains(*chosen_) ? byteBits : 0);
    pair_->setMaker(crcPairFigure(detail_, chosen_));
    pair_->setAccessibleName(InspectTr::tr("The stored and the computed CRC"));
    showVerdict();
    showButtons();
}

void ItemBoard::showVerdict() {
    using Tone = VerdictBox::Tone;
    const QStringList sentences = explain(*detail_);
    if (detail_->isHidden) {
        verdict_->present(Tone::Neutral, verdictOn(*detail_), paragraphOf(sentences),
                          {InspectTr::tr("Show the diagnosis"), [this] { reveal(); }});
        return;
    }
    constexpr std::array tones{Tone::Good, Tone::Caught, Tone::Neutral};
    //: Verdict after the user's flips; the list of items still shows the unchanged file
    const QString title = detail_->isRepaired()
                              ? InspectTr::tr("The copy’s CRC is right; the file itself is unchanged")
                              : verdictOn(*detail_);
    verdict_->present(tones[static_cast<std::size_t>(detail_->item.status)], title, paragraphOf(sentences));
}

void ItemBoard::showButtons() {
    const FileItem& item = detail_->item;
    const bool lacksFcs = detail_->lacksFcs();
    //: Button, for a frame that was captured without its FCS
    receive_->setText(lacksFcs ? InspectTr::tr("Compute the missing FCS")
                               : InspectTr::tr("Watch the receiver check it"));
    receive_->setVisible(!detail_->isHidden);
    receive_->setEnabled(lacksFcs || detail_->fitsReceive());
    const QString obstacle = item.crcXor != 0
                                 ? InspectTr::tr("The Receive page takes only whole frames.")
                                 : InspectTr::tr("The Receive page takes 1 byte to 128 KiB of data.");
    receive_->setToolTip(item.isChecked() && !detail_->fitsReceive() ? obstacle : QString());
    const QString saveFlipped = detail_->isRepaired() ? InspectTr::tr("Save the repaired copy…")
                                                      : InspectTr::tr("Save the damaged copy…");
    const QString saveUnflipped = detail_->offersComputedCrc()
                                      ? InspectTr::tr("Save a copy with the computed CRC…")
                                      : InspectTr::tr("Save a corrected copy…");
    save_->setText(detail_->flips.empty() ? saveUnflipped : saveFlipped);
    save_->setToolTip(
        detail_->mayHideDamage()
            ? InspectTr::tr("Save the computed CRC only if you know that the data is intact: it "
                            "would hide any damage.")
            : QString());
    save_->setVisible(!detail_->isHidden &&
                      (item.correction || !detail_->flips.empty() || detail_->offersComputedCrc()));
    clear_->setText(InspectTr::tr("Undo my flips"));
    clear_->setVisible(!detail_->flips.empty());
}

void ItemBoard::openInReceive() {
    const QByteArray word = detail_->word();
    const QByteArray original = ItemDetail(detail_->source, report_->items[place_]).word();
    // The user's flips become the error pattern, unless they are a repair or change the decompressed size.
    const QByteArray& sent = original.size() == word.size() && !detail_->isRepaired() ? original : word;
    Scene scene{TypedBits::ofBytes(sent.chopped(crcBytes)), fileCrcName, flipsBetween(sent, word),
                TypedBits::ofBytes(sent)};
    ViewState viewState = lesson_.viewStateAt(receivePage);
    viewState.step = 0;
    openPreview(std::move(scene), viewState);
}

void ItemBoard::openInSend() {
    // A network card pads a short frame before it computes the FCS.
    constexpr qsizetype minEthernetBytes = 60;
    const FileItem& item = detail_->item;
    QByteArray covered;
    for (std::uint64_t place = item.covered.offset; place < item.covered.end(); ++place) {
        if (detail_->isCovered(place)) {
            covered.append(static_cast<char>(detail_->byteAt(place)));
        }
    }
    ViewState viewState = lesson_.viewStateAt(sendPage);
    viewState.step.reset();
    openPreview({TypedBits::ofBytes(
                     covered.leftJustified(item.kind == ItemKind::Ethernet ? minEthernetBytes : 0, '\0')),
                 fileCrcName},
                viewState);
}

void ItemBoard::openPreview(Scene scene, const ViewState& viewState) {
    scene.setups.set(lesson_.scene().setup<InspectSetup>());
    startPreview(lesson_, {titleOf(detail_->item), std::move(scene), viewState}, AutoClose::OnOriginPage);
}

}  // namespace crclab
