#include <QLineEdit>

#include "ui/render/figure/figure.h"
#include "ui/shell/pages/page_list.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/page/page.h"

namespace crclab {

namespace {

struct EchoSetup {
    static constexpr int formatVersion = 3;

    QString words = "echo";

    static EchoSetup read(JsonReader& scene) { return {scene.text("echo").value_or(EchoSetup().words)}; }
    void write(QJsonObject& scene) const { scene["echo"] = words; }
    bool operator==(const EchoSetup&) const = default;
};

constexpr Edit typingEcho{"Change the echo", Effect::Detail, true};

class EchoFigure : public Figure {
public:
    explicit EchoFigure(QString words) : words_(std::move(words)) {}

    QSizeF size() const override { return {400, 60}; }

    Drawing draw(const Frame& /*frame*/) const override {
        return {{Label{words_, {200, 30}, {20}, Ink::Text}}, {}};
    }

private:
    QString words_;
};

FigureMaker echoFigure(const Scene& scene) {
    return [words = scene.setup<EchoSetup>().words.left(20)](QSizeF /*panel*/) {
        return std::make_unique<EchoFigure>(words);
    };
}

/// A page that only the tests have. It draws what is typed into it.
class EchoPage : public Page {
public:
    using Setup = EchoSetup;
    static constexpr PageId id{"echo"};

    static QString title() { return "Echo"; }
    static Chapter chapter(const SceneValues& /*values*/) { return Chapter::Arithmetic; }

    static std::vector<View> views() {
        return {
            {ViewId("echo"), title, stillFormatsAnd(), [](const SceneValues& values, ExportSource source) {
                 return asFigure(std::move(source), echoFigure(values.scene()), {});
             }}};
    }

    explicit EchoPage(const PageContext& context) : Page(context) {
        field_->setAccessibleName(title());
        view_->setAccessibleName(title());
        addContent(asControl(field_));
        addContent(view_, 1);
        connect(field_, &QLineEdit::textEdited, this,
                [this](const QString& words) { lesson().edit(&EchoSetup::words, words, typingEcho); });
    }

    QString stepText(std::size_t /*step*/) const override { return {}; }
    bool hasTimeline() const override { return false; }

protected:
    void rebuild(std::optional<Effect> /*effect*/) override {
        field_->setText(lesson().scene().setup<EchoSetup>().words);
        view_->setMaker(echoFigure(lesson().scene()));
    }

    void showMoment(Moment /*moment*/) override {}
    QString narration(Moment /*moment*/) const override { return {}; }

private:
    QLineEdit* field_ = named<QLineEdit>("echoWords");
    FigureView* view_ = new FigureView("echoFigure");
};

[[maybe_unused]] const PageType& echoPage = registerPage(PageType::of<EchoPage>());

}  // namespace

}  // namespace crclab
