#include "ui/features/code/page/code_page.h"

#include "ui/features/code/model/code_narration.h"
#include "ui/features/code/model/code_text.h"
#include "ui/features/code/model/code_tr.h"
#include "ui/model/lesson/coding_edits.h"
#include "ui/model/lesson/edits.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

CodePage::CodePage(const PageContext& context)
    : Page(context),
      inputBar_(new InputBar(lesson(), Side::Sender)),
      parts_(new ChipGroup(this)),
      check_(makeChip("checkValues")),
      save_(makeChip("saveCode")),
      language_(new MenuButton("codeLanguage")),
      board_(new CodeBoard(lesson())),
      errorLabel_(makeParagraph(nullptr, "obstacle")) {
    addContent(asControl(inputBar_));
    addContent(asControl(makeToolRow()));
    addContent(board_, 1);
    addContent(makeErrorCard(), 1);
    addLanguages(language_->menu());
    board_->panel(programViewId)->addControl(language_);
    linkPointing();

    FigureView* table = board_->panel(lookupViewId)->view();
    table->setNamer([this](Target target) {
        return walk_ && target.index < walk_->run.table().size()
                   ? CodeTr::tr("%1: %2").arg(
                         CodeTr::tr("Entry %1").arg(hexValueText(target.index, byteBits)),
                         walk_->hexOf(walk_->run.table()[target.index]))
                   : QString();
    });
    connect(table, &FigureView::wordClicked, this, &CodePage::openEntry);
    connect(board_->panel(programViewId)->view(), &FigureView::wordClicked, this, &CodePage::runTo);
    connect(parts_, &ChipGroup::idClicked, this,
            [this](int chip) { setCodePart(lesson(), static_cast<CodePart>(chip)); });
    connect(check_, &QToolButton::clicked, this, &CodePage::checkValues);
    connect(save_, &QToolButton::clicked, this, &CodePage::saveCode);
}

QString CodePage::title() {
    return CodeTr::tr("Code", "the page with a program’s source");
}

QWidget* CodePage::makeToolRow() {
    QBoxLayout* row = makeRow({}, {.margins = {0, 0, 0, 5}, .spacing = 6});
    parts_->addChips(codePartWords, "part-", row);
    addItems(row, {stretchItem(), check_, save_});
    return widgetWith(row);
}

QWidget* CodePage::makeErrorCard() {
    errorLabel_->setAlignment(Qt::AlignCenter);
    const TypedBits checkText{QStringLiteral("123456789"), InputFormat::Text};
    QToolButton* byBits = makeChip("goBitByBit", [] { return CodeTr::tr("Go through it bit by bit"); });
    QToolButton* useCheckText = makeChip("useCheckText", [checkText] {
        //: %1 is 123456789
        return CodeTr::tr("Use the text %1 instead").arg(checkText.text);
    });
    connect(byBits, &QToolButton::clicked, this, [this] { setCodePart(lesson(), CodePart::Bits); });
    connect(useCheckText, &QToolButton::clicked, this,
            [this, checkText] { setMessage(lesson(), checkText); });
    divide_ = makeChip("encodeByDivision", [] { return CodeTr::tr("Encode by division"); });
    connect(divide_, &QToolButton::clicked, this, [this] { setProduct(lesson(), false); });
    offers_ = widgetWith(makeRow({byBits, useCheckText}, styleGaps));
    errorCard_ = cardWith(makeColumn({stretchItem(),
                                      errorLabel_,
                                      {offers_, 0, Qt::AlignHCenter},
                                      {divide_, 0, Qt::AlignHCenter},
                                      stretchItem()},
                                     styleGaps));
    whenScaled(errorCard_,
               [this] { errorLabel_->setFont(makeFont(Face::Sans, qRound(18 * sentenceScale(this)))); });
    return errorCard_;
}

void CodePage::showControls() {
    const bool product = lesson().coding().product;
    const bool fits = !product && !codeWidthError(lesson().generator().value.generator);
    inputBar_->refresh();
    if (!product) {
        inputBar_->showCoding(false);
    }
    parts_->check(static_cast<int>(part()));
    check_->setText(CodeTr::tr("Check my values…"));
    check_->setEnabled(fits && lesson().isReadable(Side::Sender));
    save_->setText(CodeTr::tr("Save code…"));
    save_->setEnabled(fits && !lesson().generator().failure);
    language_->setText(nameOf(codeLanguageOf(lesson())));
    language_->setToolTip(CodeTr::tr("Programming language"));
    board_->panel(programViewId)->setNote(CodeTr::tr("click a line to run to it"));
    board_->panel(lookupViewId)->setNote(CodeTr::tr("click an entry to see its division"));
    board_->panel(divisionViewId)->setNote(CodeTr::tr("step back to see it worked out"));
    //: Note on the circuit; "reg" is a variable of the program: do not translate it
    const QString mirrored = CodeTr::tr("reg is this register, mirrored");
    board_->panel(circuitViewId)->setNote(walk_ && walk_->run.routine().isMirrored() ? mirrored : QString());
    board_->setVisible(walk_ != nullptr);
    errorCard_->setVisible(!walk_);
    offers_->setVisible(fits);
    divide_->setVisible(product);
}

std::size_t CodePage::firstStep() const {
    // Entry 0 divides only zeros, so open at an entry whose division has subtractions.
    constexpr std::size_t exampleEntry = 0x35;
    return part() == CodePart::Table ? walk_->run.stepAfter(exampleEntry + 1) : 0;
}

void CodePage::rebuild(std::optional<Effect> effect) {
    const bool hadWalk = walk_ != nullptr;
    const bool newInputs = effect == Effect::Inputs || effect == Effect::Everything;
    const bool wasFinished = hadWalk && playback().moment().step == playback().lastStep();
    if (hadWalk) {
        savedSteps_[*shownPart_] = playback().moment().step;
    }
    const bool samePart = std::exchange(shownPart_, part()) == part() && hadWalk;
    if (newInputs) {
        std::erase_if(savedSteps_, [effect](const auto& entry) {
            return entry.first != CodePart::Table || effect == Effect::Everything;
        });
    }

    const auto made = walkOf(lesson(), part());
    walk_ = made ? *made : nullptr;
    errorLabel_->setText(made ? QString() : made.failure());
    showControls();
    if (!walk_) {
        setTimeline({});
        return;
    }
    board_->setMoment({});
    board_->setWalk(walk_, !lesson().isReadable(Side::Sender));
    setTimeline(timelineOf(walk_->run));
    if (samePart && wasFinished && effect != Effect::Everything) {
        playback().seek(static_cast<double>(playback().lastStep()));
    } else if (!samePart || newInputs) {
        playback().seek(
            static_cast<double>(savedSteps_.contains(part()) ? savedSteps_[part()] : firstStep()));
    }
}

QString CodePage::stepText(std::size_t step) const {
    return walk_ ? placeText(walk_->run, step) : QString();
}

QString CodePage::narration(Moment moment) const {
    if (!lesson().isReadable(Side::Sender)) {
        return inputBar_->hasOffers()
                   ? CodeTr::tr("Choose a button under the field, and the pictures will follow.")
                   : CodeTr::tr("Correct the marked field, and the pictures will follow.");
    }
    return walk_ ? narrateCode(*walk_, moment.step) : QString();
}

std::vector<ExportSource> CodePage::exportSources(const QString& sceneName) const {
    std::vector<ExportSource> all = Page::exportSources(sceneName);
    const CodeLayout layout = CodeLayout::of(part(), 1);
    std::erase_if(all, [this, &layout](const ExportSource& source) {
        return !source.isPage && !layout.has(type().findView(source.key)->id);
    });
    return all;
}

void CodePage::runTo(std::size_t line) {
    const std::optional<std::size_t> step =
        walk_->run.nextStepIn(*walk_->listing[line].statements, playback().moment().step);
    if (!step) {
        emit noticeWanted(CodeTr::tr("The next turns of the loop do not reach this line."));
        return;
    }
    playback().seek(static_cast<double>(*step));
}

void CodePage::openEntry(std::size_t entry) {
    setCodePart(lesson(), CodePart::Table);
    goTo(walk_->run.stepAfter(entry + 1));
}

}  // namespace crclab
