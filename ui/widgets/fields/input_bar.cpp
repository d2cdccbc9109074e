#include "ui/widgets/fields/input_bar.h"

#include <QRadioButton>

#include "core/standard/frame.h"
#include "ui/model/language/tr.h"
#include "ui/model/lesson/coding_edits.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"
#include "ui/widgets/fields/generator_menu.h"

namespace crclab {
namespace {

enum FieldContent { MessageToSend, ReceivedWord };

QString problemText(const Problem& problem) {
    constexpr std::size_t maxDigits = 24;
    constexpr std::size_t maxTerms = 5;
    constexpr BitOrder order = BitOrder::HighFirst;  // as it was pasted
    const QString data = digitsText(readBits(problem.data, BitOrder::HighFirst)->bits, order, maxDigits);
    const GeneratorReading generator = *readGenerator(problem.generator, BitOrder::HighFirst);
    const Bits& bits = generator.generator.bits();
    //: Button. %1 is a bit string, %2 a bit string or a polynomial
    return (problem.isReceived ? Tr::tr("Check the word %1 with the generator %2")
                               : /*: Button. %1 is a bit string, %2 a bit string or a polynomial */ Tr::tr(
                                     "Encode %1 with the generator %2"))
        .arg(data, generator.spelling == Spelling::Digits ? digitsText(bits, order, maxDigits)
                                                          : polynomialText(bits, order, maxTerms));
}

}  // namespace

InputBar::InputBar(Lesson& lesson, Side side)
    : lesson_(lesson),
      side_(side),
      data_(new DataField("message")),
      generator_(new InputField("generator", "generator")),
      choice_(new ChipGroup(this)),
      choiceMenu_(new MenuButton("contentMenu")) {
    setLayout(makeRow({data_, {generator_, 54}}));
    data_->addChoice(makeChoice());
    whenScaled(this, [this] { arrange(); });
    setTabOrder(data_->edit(), generator_->edit());

    connect(data_, &DataField::typedEdited, this, &InputBar::setTyped);
    connect(generator_->edit(), &MarkedEdit::valueEdited, this,
            [&lesson](const QString& text) { setGenerator(lesson, text, Entered::ByKey); });
    fillGeneratorMenu(generator_, lesson);
    // An edit enters the history only after the pages have refreshed, so check again then.
    connect(&lesson.history(), &History::indexChanged, this, [this] {
        if (isVisible()) {
            offerOtherOrder();
        }
    });
}

/// A narrow window has a menu in place of the radio buttons.
void InputBar::arrange() {
    data_->showChoice(side_ == Side::Receiver);
    for (QAbstractButton* button : choice_->buttons()) {
        button->setHidden(isNarrow());
    }
    choiceMenu_->setVisible(isNarrow());
    //: Short label of a field that holds a received word
    choiceMenu_->setText(showsWord() ? Tr::tr("Received") : Tr::tr("Message"));
    constexpr int minWidthForARow = 720;  // a phone on its side has no height to spare
    const bool stacked = isNarrow() && window()->width() < minWidthForARow * activeTextScale();
    auto* row = static_cast<QBoxLayout*>(layout());
    row->setDirection(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    row->setSpacing(stacked ? 2 : 22);
    setSizePolicy(QSizePolicy::Preferred, stacked ? QSizePolicy::Fixed : QSizePolicy::Preferred);
    const int own = side_ == Side::Receiver ? choiceMenu_->sizeHint().width() : data_->labelWidth();
    const int width = stacked ? std::max(own, generator_->labelWidth()) : 0;
    data_->reserveLabelWidth(width);
    generator_->reserveLabelWidth(width);
    constexpr int margins = 12;
    setMaximumWidth(isNarrow() ? window()->width() - margins : QWIDGETSIZE_MAX);
}

void InputBar::chooseContent(bool isWord) {
    possibleWord_.reset();
    setWordTyped(lesson_, isWord);
    data_->edit()->setFocus();
    data_->edit()->selectAll();
}

QWidget* InputBar::makeChoice() {
    QBoxLayout* column = makeColumn({}, {.spacing = 0});
    for (const FieldContent content : {MessageToSend, ReceivedWord}) {
        auto* button = named<QRadioButton>(content == MessageToSend ? "sendMessage" : "typeWord");
        button->setAutoExclusive(false);
        button->setFocusPolicy(Qt::TabFocus);
        button->setCursor(Qt::PointingHandCursor);
        whenTranslated(button, [button, content] {
            button->setText(content == MessageToSend ? Tr::tr("Message to send") : Tr::tr("Received word"));
            button->setToolTip(content == MessageToSend
                                   ? Tr::tr("The check bits are appended first.")
                                   : Tr::tr("The word has its check bits, and is checked as it stands."));
        });
        choice_->addButton(button, content);
        column->addWidget(button);
    }
    connect(choice_, &ChipGroup::idClicked, this,
            [this](int content) { chooseContent(content == ReceivedWord); });
    for (const bool isWord : {false, true}) {
        addSwitch(
            choiceMenu_->menu(), "content",
            [isWord] { return isWord ? Tr::tr("Received word") : Tr::tr("Message to send"); },
            [this, isWord] { return showsWord() == isWord; }, [this, isWord] { chooseContent(isWord); });
    }
    column->addWidget(choiceMenu_);
    return widgetWith(column);
}

void InputBar::addAlternative(QWidget* widget) {
    alternative_ = widget;
    static_cast<QBoxLayout*>(layout())->insertWidget(0, widget, 64);
}

void InputBar::showAlternative(bool shown) {
    data_->setVisible(!shown);
    alternative_->setVisible(shown);
}

void InputBar::refresh(const std::optional<Failure>& pageFailure, bool plain) {
    refreshData(pageFailure);
    showGenerator(generator_, lesson_, plain);
    arrange();
    const std::vector<Offer> problems =
        lesson_.generator().failure ? problemOffers(lesson_.scene().generator) : std::vector<Offer>();
    generator_->showOffers(problems.empty() ? generatorOffers(generator_, lesson_) : problems);
    if (!problems.empty()) {
        generator_->showQuestion(Tr::tr("This looks like a whole exercise. Use the numbers in it?"));
    } else if (const auto models = plain ? std::vector<Offer>() : acceptingModelOffers(); !models.empty()) {
        //: Followed by buttons with the names of CRC models
        generator_->showOffers(models, Tr::tr("This is plain division. The frame is valid under:"));
    } else if (keepsErrorsAfter(EditedInput::Generator) && !generator_->hasOffers()) {
        noteEarlierErrors(generator_);
    }
    offerOtherOrder();
}

void InputBar::offerOtherOrder() {
    if (!data_->hasOffers() && asTypedBeforeReordering(lesson_)) {
        //: Button. "Them" is the bits that were reversed
        data_->showOffers({{Tr::tr("Keep them as typed"), [this] { keepAsTyped(lesson_); }}},
                          Tr::tr("The bits were reversed to keep their meaning."));
    }
    const auto offerUnder = [this](InputField* field, const auto& read) {
        const bool wanted = lesson_.scene().order == BitOrder::HighFirst && !field->hasOffers() &&
                            !read.failure && isRising(read.value.terms);
        if (wanted) {
            field->showOffers(
                {{nameOf(BitOrder::LowFirst), [this] { readInOrder(lesson_, BitOrder::LowFirst); }}},
                //: Rising order: the lowest power first, as in the polynomial just typed
                Tr::tr("Are your bits also lowest power first?"));
        }
        return wanted;
    };
    if (!offerUnder(generator_, lesson_.generator())) {
        offerUnder(data_, showsWord() ? lesson_.word() : lesson_.message());
    }
}

void InputBar::showCoding(bool offersFreeRun) {
    constexpr std::size_t maxDigits = 16;
    if (lesson_.generator().failure || generator_->hasOffers()) {
        return;
    }
    const Coding coding = lesson_.coding();
    const QString preset = digitsText(coding.preset, lesson_.order(), maxDigits);
    //: Button: start with all zeros in the shift register
    const Offer startEmpty{Tr::tr("Start empty"), [this] { setPreset(lesson_, {}); }};
    if (coding.product) {
        generator_->showOffers({{Tr::tr("Encode by division"), [this] { setProduct(lesson_, false); }}},
                               Tr::tr("The codeword is the product M·G."));
    } else if (!coding.preset.empty() && offersFreeRun) {
        generator_->showOffers(
            //: Button: feed only zeros into the shift register
            {{Tr::tr("Feed it only zeros"), [this] { runFree(lesson_); }}, startEmpty},
            //: %1 is a bit string
            Tr::tr("The register starts at %1.").arg(preset));
    } else if (!coding.preset.empty()) {
        generator_->showOffers({startEmpty},
                               //: %1 is a bit string
                               Tr::tr("As on the Send page, the register starts at %1.").arg(preset));
    }
}

bool InputBar::keepsErrorsAfter(EditedInput::Which edited) const {
    return side_ == Side::Receiver && lesson_.isReadable(side_) && lesson_.scene().hasErrors() &&
           lesson_.scene().editedSinceErrors.which == edited;
}

void InputBar::noteEarlierErrors(InputField* field, std::vector<Offer> offers) {
    offers.insert(offers.begin(), {Tr::tr("Clear the errors"), [this] { clearErrors(lesson_); }});
    field->showOffers(std::move(offers), Tr::tr("Your earlier errors still apply."));
}

std::vector<Offer> InputBar::acceptingModelOffers() {
    constexpr std::size_t maxFrameBits = 16384;  // each refresh divides the frame once per model
    if (!showsWord() || !lesson_.isReadable(side_) || lesson_.model() || !typed().isBytes() ||
        lesson_.word().value.bits.size() > maxFrameBits || !lesson_.scene().flips.isZero() ||
        !lesson_.receiverState()->trace->rejects()) {
        return {};
    }
    std::vector<Offer> offers;
    for (const std::string& name :
         modelsAccepting(lesson_.generator().value.generator, lesson_.word().value.bits)) {
        offers.push_back({qString(name), [this, name] { setGenerator(lesson_, qString(name)); }});
    }
    return offers;
}

void InputBar::refreshData(const std::optional<Failure>& pageFailure) {
    const bool receives = side_ == Side::Receiver;
    // The receiver's radio buttons are wider than a label.
    static_cast<QBoxLayout*>(layout())->setStretchFactor(data_, receives ? 62 : 44);
    data_->setLabel(showsWord() ? Tr::tr("Received word") : Tr::tr("Message"));
    choice_->check(showsWord() ? ReceivedWord : MessageToSend);

    const Field<BitsReading>& field = showsWord() ? lesson_.word() : lesson_.message();
    const QString endBit =
        //: In a list of facts about a received frame; the end bit follows the CRC
        showsWord() && lesson_.wordHasEndBit() ? Tr::tr("the last bit is an end bit") : QString();
    data_->showTyped(typed(), field.failure ? field.failure : pageFailure, lesson_.order(), endBit);
    if (const auto problems = field.failure ? problemOffers(typed().text) : std::vector<Offer>();
        !problems.empty()) {
        data_->showQuestion(Tr::tr("This looks like a whole exercise. Use the numbers in it?"));
        data_->showOffers(problems);
        return;
    }
    if (field.failure || data_->hasAlternatives()) {
        return;
    }
    std::vector<Offer> offers;
    if (receives && !showsWord() && possibleWord_ == typed() &&
        !checkWordLength(field.value.bits, lesson_.generator().value.generator)) {
        offers.push_back({Tr::tr("Check it as a received word"), [this] { receiveWord(lesson_, typed()); }});
    }
    if (keepsErrorsAfter(EditedInput::Message)) {
        noteEarlierErrors(data_, std::move(offers));
    } else if (!offers.empty()) {
        //: "It" is the message just typed
        data_->showOffers(std::move(offers), Tr::tr("Does it have its check bits already?"));
    }
}

std::vector<Offer> InputBar::problemOffers(const QString& text) {
    std::vector<Offer> offers;
    for (Problem problem : findProblems(text.toStdString())) {
        // Data pasted into the received word's field is taken as a received word.
        const bool couldBeWord = readBits(problem.data, BitOrder::HighFirst)->bits.size() >
                                 readGenerator(problem.generator, BitOrder::HighFirst)->generator.degree();
        problem.isReceived = problem.isReceived || (showsWord() && couldBeWord);
        offers.push_back({problemText(problem), [this, problem] {
                              loadProblem(lesson_, problem);
                              if (problem.isReceived && side_ == Side::Sender) {
                                  lesson_.setPage(receivePage);
                              }
                          }});
    }
    return offers;
}

void InputBar::setTyped(const TypedBits& typed, bool byKeyboard) {
    const Entered entered = byKeyboard ? Entered::ByKey : Entered::AtOnce;
    if (showsWord()) {
        possibleWord_.reset();
        setWord(lesson_, typed, entered);
    } else {
        possibleWord_ = typed;
        setMessage(lesson_, typed, entered);
    }
}

}  // namespace crclab
